use crate::command::testing::check;
use crate::command::{Reply, run};
use crate::description::from_text;
use crate::session::Session;

/// So many free extents, each of so many whole cylinders and additional tracks.
type Holes = &'static [(u32, u32, u32)];

/// A device, its cylinders, its holes, and the figures of the message that it gave.
#[rustfmt::skip]
const CAPTURED: [(&str, u32, Holes, &str); 9] = [
    ("3380", 885, &[(1, 155, 0), (1, 1, 0), (1, 0, 13)], "000156,000013,000003/000155,000000"),
    ("3390", 1113, &[(1, 52, 5), (61, 4, 9), (12, 0, 10)], "000296,000674,000074/000052,000005"),
    ("3390", 1113, &[(1, 19, 16), (25, 3, 8), (24, 0, 9), (1, 0, 12)],
        "000094,000444,000051/000019,000016"),
    ("3390", 1113, &[(1, 46, 15), (48, 2, 7), (1, 1, 9), (10, 0, 8)],
        "000143,000440,000060/000046,000015"),
    ("3390", 3339, &[(1, 250, 19), (9, 1, 2), (2, 0, 8)], "000259,000053,000012/000250,000019"),
    ("3390", 3339, &[(1, 3333, 10)], "003333,000010,000001/003333,000010"),
    ("3390", 3339, &[(1, 1, 0), (1, 3327, 12)], "003328,000012,000002/003327,000012"),
    ("3390", 10_017, &[(1, 8739, 0)], "008739,000000,000001/008739,000000"),
    ("3350", 555, &[(1, 0, 5), (1, 548, 9)], "000548,000014,000002/000548,000009"),
];

/// The reply of LSPACE, with an operand, for a volume that is full but for these holes.
fn lspace_of(device: &str, cylinders: u32, holes: Holes, operand: &str) -> Reply {
    let heads = if device == "3350" { 30 } else { 15 };
    let extent = |start: u32, end: u32| format!("{{ start: {start}, tracks: {} }}", end - start);
    let mut filled = Vec::new();
    let mut next = 5;
    for &(count, whole_cylinders, tracks) in holes {
        for _ in 0..count {
            let leading_tracks = tracks.min(heads - 1);
            let start = (next + 1 + leading_tracks).next_multiple_of(heads) - leading_tracks;
            filled.push(extent(next, start));
            next = start + whole_cylinders * heads + tracks;
        }
    }
    filled.push(extent(next, cylinders * heads));

    let description = format!(
        "volumes:
  - {{ volser: V, device: {device}, cylinders: {cylinders}, vtoc: {{ start: 1, tracks: 4 }} }}
datasets: [{{ name: FILLER, volume: V, extents: [{}] }}]",
        filled.join(", ")
    );
    let mut session = Session::new(from_text(&description));
    run(&mut session, &format!("LSPACE V {operand}"))
}

#[test]
fn messages_captured_on_real_volumes_come_out_again() {
    for (device, cylinders, holes, figures) in CAPTURED {
        let reply = lspace_of(device, cylinders, holes, "EXPMSG");
        assert_eq!(reply.keys["text"], format!("SPACE={figures}"));
    }
}

#[test]
fn a_published_fragmentation_index_comes_out_again() {
    let reply = lspace_of("3390", 62, &[(1, 5, 0), (1, 53, 3)], "DATA");
    assert_eq!(reply.keys["fields"]["LSPDFRAG"], 50);
}

#[test]
fn one_whole_cylinder_is_larger_than_any_number_of_loose_tracks() {
    let reply = lspace_of("3390", 9, &[(1, 0, 28), (1, 1, 0)], "MSG");
    assert_eq!(reply.keys["text"], "SPACE=0001,0028,0002/0001,0000");
}

#[test]
fn the_device_constants_of_a_3350_are_those_that_mvs_wrote() {
    let reply = lspace_of("3350", 560, &[], "F4DSCB");
    let dscb = reply.keys["f4dscb"].as_str().unwrap();
    assert_eq!(&dscb[36..64], "0230001E4B36010B520902002F24");
}

#[test]
fn the_five_areas_have_their_layouts() {
    check(&[
        (
            "LSPACE HOLEY1 MSG",
            "area=E2D7C1C3C57EF0F0F0F36BF0F0F6F76BF0F0F0F761F0F0F0F36BF0F0F0F7 | fields=null | \
             space=mapped",
        ),
        (
            "LSPACE UCB(FA0) EXPMSG",
            "text=SPACE=000003,000067,000007/000003,000007",
        ),
        (
            "LSPACE HOLEY1",
            "text=SPACE=000000003,0000000067,0000000007/000000003,07,\
             000000003,0000000067,0000000007/000000003,07",
        ),
        (
            "LSPACE HOLEY1 DATA",
            "area=D000000000000007000000030000004300000003000000070000002E00000000000001BB | \
             text=null",
        ),
        (
            "LSPACE HOLEY1 EXPDATA",
            "LSPDVNXT=7 | LSPDVTTK=67 | LSPDVFRG=443 | LSPDTRKS=150 | LSPDTRKM=150",
        ),
        ("LSPACE POOL01 DATA", "LSPDRETN=240 | LSPDSTAT=192"),
        ("LSPACE HOLEY1 MSG(0)", "rc=0 | area=null"),
        ("LSPACE HOLEY1 MSG EXPDATA", "error=syntax"),
        ("LSPACE HOLEY1 MSG(4)", "error=syntax | messages~MSG"),
        ("LSPACE HOLEY1 UCB(FA0)", "error=syntax"),
        ("LSPACE MSG", "error=syntax | messages~VOLSER"),
    ]);
}

#[test]
fn an_eav_has_two_sets_of_figures_and_the_old_message_is_clamped() {
    check(&[
        (
            "LSPACE HUGE01",
            "text=SPACE=000070057,0000000000,0000000002/000065458,00,\
             000065458,0000000000,0000000001/000065458,00",
        ),
        ("LSPACE HUGE01 MSG", "text=SPACE=9999,0000,0002/9999,0000"),
        (
            "LSPACE HUGE01 EXPDATA",
            "LSPDRETN=248 | LSPDTRKS=1051785 | LSPDTRKM=982800 | LSPDVFRG=0",
        ),
    ]);
}

#[test]
fn datatype_leaves_the_rest_zero() {
    check(&[
        (
            "LSPACE HOLEY1 DATA DATATYPE(VOLUME)",
            "LSPDRETN=128 | LSPDNEXT=7 | LSPDF0S=0 | LSPDFRAG=0",
        ),
        (
            "LSPACE HOLEY1 DATA DATATYPE(VTOC)",
            "LSPDRETN=64 | LSPDNEXT=0 | LSPDF0S=46",
        ),
        (
            "LSPACE HOLEY1 DATA DATATYPE(INDEX)",
            "LSPDRETN=0 | LSPDVIRS=0",
        ),
        (
            "LSPACE POOL01 DATA DATATYPE(INDEX)",
            "LSPDRETN=32 | LSPDVIRS=311 | LSPDF0S=0",
        ),
        (
            "LSPACE HOLEY1 EXPDATA DATATYPE(FRAGINDEX)",
            "LSPDRETN=16 | LSPDFRAG=443 | LSPDVFRG=443 | LSPDVTCL=0",
        ),
        (
            "LSPACE HOLEY1 DATATYPE(ALL)",
            "error=syntax | messages~DATATYPE",
        ),
    ]);
}

#[test]
fn the_format_4_dscb_is_exact() {
    let zeros = "00".repeat(29);
    let plain = format!(
        "F4 0000000104 002E 00000000 0000 00 01 00 00 000A 000F E5A2 000000 30 0000 32 2D {zeros} \
         0100 00000001 00000001 00000000000000000000 00 0000000000 00 0000000A 0000 00 00"
    );
    let eav = format!(
        "F4 003D000E32 AFC5 00000000 0000 81 01 00 00 FFFE 000F E5A2 000000 30 0000 32 2D {zeros} \
         0100 00020000 003D000E 00000000000000000000 00 0000000000 15 000111E7 0010 C0 00"
    );
    let exactly = |hex: String| format!("f4dscb={}", hex.replace(' ', ""));
    check(&[
        ("LSPACE HOLEY1 F4DSCB", &exactly(plain)),
        ("LSPACE HUGE01 DATA F4DSCB", &exactly(eav)),
        ("LSPACE POOL01 F4DSCB", "f4dscb~8101C000003C"),
        (
            "LSPACE AGED01 F4DSCB",
            "f4dscb~001E000FBB60000000300000352E",
        ),
    ]);
}

#[test]
fn each_failure_has_its_code_and_text() {
    check(&[
        (
            "LSPACE DOWN01 EXPMSG F4DSCB",
            "rc=12 | text=LSPACE-UCB NOT READY | area~C4E84040404040 | f4dscb=null",
        ),
        ("LSPACE SHELF1 DATA", "rc=12 | fields=null"),
        (
            "LSPACE TAPE01",
            "rc=12 | text=LSPACE-NOT A DIRECT ACCESS VOL",
        ),
        (
            "LSPACE UCB(VIO)",
            "rc=12 | text=LSPACE-NOT A DIRECT ACCESS VOL",
        ),
        ("LSPACE UCB(FFFF)", "rc=12 | text=LSPACE-INVALID PARAMETER"),
        (
            "LSPACE 'DATA'",
            "rc=12 | text=LSPACE-INVALID PARAMETER | space=unknown",
        ),
        (
            "LSPACE TOLD01 DATA",
            "rc=0 | space=reported | LSPDTCYL=60 | LSPDTTRK=100 | LSPDNEXT=null | LSPDVIRS=null",
        ),
        ("LSPACE TOLD01 MSG", "text=SPACE=0060,0100,0000/0000,0000"),
    ]);
}

#[test]
fn smf_records_need_authority_and_a_system_that_wants_them() {
    check(&[
        ("LSPACE HOLEY1 SMF(NONE); LSPACE HOLEY1; SMF", "type="),
        (
            "LSPACE HOLEY1 SMF(TEST); LSPACE HOLEY1 SMF=YES; SMF",
            "type=19,19",
        ),
        (
            "LOGON ANN SYSTEM(WEST); LSPACE HOLEY1 SMF(TEST); LSPACE WORK01 SMF(YES); SMF",
            "name=WORK01",
        ),
        (
            "LOGON ANN SYSTEM(QUIET); LSPACE HOLEY1 SMF(TEST); SMF",
            "type=",
        ),
        ("-LSPACE DOWN01 SMF(YES); SMF", "type="),
        ("LOGON BOB; LSPACE HOLEY1 SMF(TEST)", "rc=16 | text="),
        ("LOGON BOB; LSPACE HOLEY1 SMF(NONE); SMF", "name="),
        (
            "LSPACE HOLEY1 SMF(YES); SMF",
            "record~008000001E13003170400126041FC5C1E2E30000C8D6D3C5E8F140404040404040404040\
             3030200F0000000101000032002E00000003004300030007000700000FA00000",
        ),
        (
            "LSPACE HUGE01 SMF(YES); SMF",
            "record~FFFF0000FFB2000000028000",
        ),
    ]);
}

#[test]
fn the_execute_form_changes_the_list_for_good() {
    check(&[
        ("LSPACE HOLEY1 MF(L,P) SMF(YES); SMF", "type="),
        (
            "LSPACE HOLEY1 MF(L,P) MSG F4DSCB; LSPACE MF(E,p)",
            "text~SPACE=0003 | f4dscb~F4",
        ),
        (
            "LSPACE MF(L,P) MSG; LSPACE MF(E,P)",
            "rc=12 | text=LSPACE-INVALID PARAMETER",
        ),
        ("LSPACE MF(L,P); LSPACE HOLEY1 MF(E,P)", "rc=0 | area=null"),
        (
            "LSPACE WORK01 MF(L,P) MSG; LSPACE MF=(E,P),UCB=0FA0,DATA; LSPACE MF(E,P)",
            "LSPDNEXT=7 | text=null",
        ),
        (
            "LSPACE HOLEY1 MF(L,P) MSG F4DSCB; LSPACE MF(E,P) MSG(0) F4DSCB(0); LSPACE MF(E,P)",
            "area=null | f4dscb=null",
        ),
        (
            "LSPACE HOLEY1 MF(L,P) MSG; LSPACE MF(E,P) DATA(0)",
            "text~SPACE",
        ),
        (
            "LSPACE HOLEY1 MF(L,P) SMF(YES); LSPACE MF(E,P); LSPACE MF(E,P) SMF(NONE); \
             LSPACE MF(E,P); SMF",
            "type=19",
        ),
        (
            "LSPACE HOLEY1 MF(L,P) DATA; LSPACE MF(E,P) DATATYPE(VTOC)",
            "LSPDRETN=64",
        ),
        (
            "LSPACE HOLEY1 MF(L,P) DATA; -LSPACE MF(E,P) MSG DATATYPE(VTOC); LSPACE MF(E,P)",
            "LSPDRETN=208",
        ),
        (
            "LSPACE MF(L,P) PLISTVER(2); LSPACE HOLEY1 MF(E,P) PLISTVER(2)",
            "ok=false | messages~MNOTE",
        ),
        ("LSPACE HOLEY1 MF(E,NONE)", "ok=false | messages~MF(L,NONE)"),
    ]);
}

#[test]
fn several_areas_can_be_turned_off_at_once() {
    check(&[(
        "LSPACE WORK01 MSG MF(L,A); LSPACE MF(E,A) MSG(0) DATA(0)",
        "area=null",
    )]);
}
