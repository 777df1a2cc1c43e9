use std::fmt::Write;

use crate::command::reply::PlacedField;
use crate::command::testing::pages::{check_operands, check_page};
use crate::command::testing::workshop;
use crate::command::{Section, run};
use crate::doc_sync::check_section;
use crate::engine::catalog::volume_list::DEVICE_VARIANTS;
use crate::engine::listdsi::{Reason, variables};
use crate::model::{Keyword, Unit};

#[test]
fn each_services_page_has_its_operands_and_true_examples() {
    for service in ["LISTDSI", "LISTA", "CATALOG", "LSPACE"] {
        let page = format!("docs/{}.md", service.to_lowercase());
        check_operands(&page, &[service]);
        check_page(&page);
    }
}

#[test]
fn the_table_of_variables_is_current() {
    let mut table = "| Variable | Holds |\n|---|---|\n".to_owned();
    let mut all = variables::describing(None);
    all.extend(variables::of_outcome(Reason::Normal));
    for variable in all {
        writeln!(table, "| {} | {} |", variable.name, variable.meaning).unwrap();
    }
    check_section("docs/listdsi.md", "variables", &table);
}

#[test]
fn the_table_of_device_codes_is_current() {
    let mut table = "| Device | Code |\n|---|---|\n".to_owned();
    let units = Unit::ALL.iter().map(|unit| (unit.word(), unit.code()));
    for (name, code) in units.chain(DEVICE_VARIANTS) {
        writeln!(table, "| {name} | `{:08X}` |", code.0).unwrap();
    }
    check_section("docs/catalog.md", "devices", &table);
}

#[test]
fn the_table_of_data_fields_is_current() {
    let reply = run(&mut workshop(), "LSPACE HUGE01 EXPDATA");
    let [Section::Bytes { fields, .. }] = &reply.sections[..] else {
        panic!("{:?}", reply.sections)
    };
    let mut table = "| Offset | Bytes | Field | Holds |\n|---|---|---|---|\n".to_owned();
    for PlacedField {
        offset,
        length,
        field,
    } in fields
    {
        writeln!(
            table,
            "| {offset} | {length} | {} | {} |",
            field.name, field.meaning
        )
        .unwrap();
    }
    check_section("docs/lspace.md", "fields", &table);
}
