//! What uses the data sets: the systems, the jobs and the CICS regions.

use super::Plan;
use super::dice::{Dice, days_ago};
use super::library;
use super::pool::Notable;

const SYSTEMS: [&str; 4] = ["SYSA", "SYSB", "SYSC", "SYSD"];
const MOST_BATCH_JOBS: usize = 500;

pub fn site(plan: &Plan) -> String {
    let Plan {
        seed,
        datasets,
        volumes,
        members,
        regions,
        files,
    } = plan;
    let systems = SYSTEMS.map(|name| format!("{{ name: {name} }}")).join(", ");
    format!(
        "# zplex generate --seed {seed} --datasets {datasets} --volumes {volumes} --members {members} \
         --regions {regions} --files {files}\n\
         format: 1\nname: GENPLEX\ntoday: {}\nlogon: {{ user: OPER1, system: SYSA }}\nsystems: [{systems}]\n\
         users: [{{ id: OPER1, authorized: true }}]\n",
        days_ago(0)
    )
}

/// The user's TSO session, and a batch job for each of the first pools.
pub fn jobs(pools: &[Notable], dice: &mut Dice) -> String {
    let mut text = format!(
        "jobs:\n{}",
        job(
            "OPER1",
            "TSO",
            SYSTEMS[0],
            &[("SYSLIB", &[library::NAME.into()])]
        )
    );
    for (number, pool) in pools
        .iter()
        .filter(|pool| pool.libraries.len() > 1)
        .take(MOST_BATCH_JOBS)
        .enumerate()
    {
        let count = pool.libraries.len().min(dice.roll(2..=8) as usize);
        let (programs, controls) = pool.libraries[..count].split_at(count / 2);
        let dds = [("STEPLIB", programs), ("SYSLIB", controls)];
        text += &job(
            &format!("BATCH{number:03}"),
            "JOB",
            dice.pick(&SYSTEMS),
            &dds,
        );
    }
    text
}

fn job(name: &str, kind: &str, system: &str, dds: &[(&str, &[String])]) -> String {
    let mut text = format!("  - name: {name}\n    kind: {kind}\n    system: {system}\n    dds:\n");
    for (ddname, datasets) in dds {
        text += &format!("      - ddname: {ddname}\n        datasets:\n");
        let allocation = |name| {
            format!(
                "          - {{ name: {name}, status: SHR, normal: KEEP, conditional: KEEP }}\n"
            )
        };
        text.extend(datasets.iter().map(allocation));
    }
    text
}

/// Each region's applid and file. Regions share their clusters, and have open only those that allow RLS.
pub fn regions(
    plan: &Plan,
    pools: &[Notable],
    dice: &mut Dice,
) -> impl Iterator<Item = (String, String)> {
    let clusters: Vec<_> = pools
        .iter()
        .flat_map(|pool| &pool.clusters)
        .take(3 * plan.files as usize)
        .collect();
    (1..=plan.regions)
        .zip(SYSTEMS.iter().cycle())
        .map(move |(number, system)| {
            let applid = format!("CICS{number:04}");
            let files = (1..=plan.files).map(|file| {
                let rest = match dice.choose(&clusters) {
                    Some((name, true)) => {
                        format!(", dsname: {name}, rls: true, open: {}", !dice.one_in(4))
                    }
                    Some((name, false)) => format!(", dsname: {name}"),
                    None => String::new(),
                };
                format!("      {{ name: FL{file:06}{rest} }},\n")
            });
            let files: String = files.collect();
            let head = format!(
                "  - applid: {applid}\n    system: {system}\n    user: CICSUSR\n    rls: true\n"
            );
            (
                applid,
                format!("regions:\n{head}    files: [\n{files}    ]\n"),
            )
        })
}
