//! What uses the data sets: the systems, the jobs and the CICS regions.

use super::age::days_ago;
use super::library::BIG_LIBRARY;
use super::plan::Plan;
use super::pool::{UsableCluster, UsableEntries};
use super::random::Random;

const SYSTEMS: [&str; 4] = ["SYSA", "SYSB", "SYSC", "SYSD"];
const MOST_BATCH_JOBS: usize = 500;
/// The regions share a set of clusters that is this many times the number of files in one region.
const CLUSTERS_PER_FILE: usize = 3;

/// The file that describes one region.
pub struct RegionFile {
    pub applid: String,
    pub text: String,
}

/// The description's main file. It opens with the command that makes the same description again.
pub fn site(plan: &Plan) -> String {
    let Plan {
        seed,
        datasets,
        volumes,
        members,
        regions,
        files,
    } = plan;
    let today = days_ago(0);
    let systems = SYSTEMS.map(|name| format!("{{ name: {name} }}")).join(", ");
    format!(
        "# zplex generate --seed {seed} --datasets {datasets} --volumes {volumes} \
         --members {members} --regions {regions} --files {files}\n\
         format: 1\n\
         name: GENPLEX\n\
         today: {today}\n\
         logon: {{ user: OPER1, system: SYSA }}\n\
         systems: [{systems}]\n\
         users: [{{ id: OPER1, authorized: true }}]\n"
    )
}

/// The user's TSO session, and a batch job for each of the first pools.
pub fn jobs(pools: &[UsableEntries], random: &mut Random) -> String {
    let mut text = String::from("jobs:\n");
    text += &job_heading("OPER1", "TSO", SYSTEMS[0]);
    text += &dd("SYSLIB", &[BIG_LIBRARY.into()]);

    // A job needs a library for each of its two DDs.
    let with_libraries = pools.iter().filter(|pool| pool.libraries.len() > 1);
    for (number, pool) in with_libraries.take(MOST_BATCH_JOBS).enumerate() {
        text += &batch_job(number, &pool.libraries, random);
    }
    text
}

/// A job that has the first few of these libraries allocated, divided between two DDs.
fn batch_job(number: usize, libraries: &[String], random: &mut Random) -> String {
    let wanted = random.in_range(2..=8) as usize;
    let count = wanted.min(libraries.len());
    let (steplib, syslib) = libraries[..count].split_at(count / 2);
    let system = random.pick(&SYSTEMS);

    let mut text = job_heading(&format!("BATCH{number:03}"), "JOB", system);
    text += &dd("STEPLIB", steplib);
    text += &dd("SYSLIB", syslib);
    text
}

/// A job's lines up to its first DD.
fn job_heading(name: &str, kind: &str, system: &str) -> String {
    format!("  - name: {name}\n    kind: {kind}\n    system: {system}\n    dds:\n")
}

fn dd(ddname: &str, datasets: &[String]) -> String {
    const DISPOSITION: &str = "status: SHR, normal: KEEP, conditional: KEEP";
    let mut text = format!("      - ddname: {ddname}\n        datasets:\n");
    for name in datasets {
        text += &format!("          - {{ name: {name}, {DISPOSITION} }}\n");
    }
    text
}

/// The clusters that the files of all regions choose from: few enough that regions share some.
pub fn shared_clusters<'a>(plan: &Plan, pools: &'a [UsableEntries]) -> Vec<&'a UsableCluster> {
    let clusters = pools.iter().flat_map(|pool| &pool.clusters);
    clusters
        .take(CLUSTERS_PER_FILE * plan.files as usize)
        .collect()
}

/// The region with an index, counted from 0. The systems take turns to run the regions.
pub fn region(
    index: u32,
    files: u32,
    clusters: &[&UsableCluster],
    random: &mut Random,
) -> RegionFile {
    let applid = format!("CICS{:04}", index + 1);
    let system = SYSTEMS[index as usize % SYSTEMS.len()];
    let mut text = format!("regions:\n  - applid: {applid}\n    system: {system}\n");
    text += "    user: CICSUSR\n    rls: true\n    files: [\n";
    for number in 1..=files {
        let fields = file_fields(number, clusters, random);
        text += &format!("      {{ {fields} }},\n");
    }
    text += "    ]\n";
    RegionFile { applid, text }
}

/// A CICS file's keys and values. Regions share their clusters, so only a file in RLS mode is open.
fn file_fields(number: u32, clusters: &[&UsableCluster], random: &mut Random) -> String {
    let mut fields = format!("name: FL{number:06}");
    let Some(cluster) = random.choose(clusters) else {
        return fields;
    };
    fields += &format!(", dsname: {}", cluster.name);
    if cluster.allows_rls {
        let open = !random.one_in(4);
        fields += &format!(", rls: true, open: {open}");
    }
    fields
}
