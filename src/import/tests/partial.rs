//! What a report does not say stays unknown, and what it does say is kept.

use super::build::dcollect::{a_record, association, d_record, dataset, file, shop};
use super::build::image::plain_image;
use super::build::record::dsorg;
use super::build::shop_disk::shop_disk;
use super::support::{assert_contains, load, load_all, load_cleanly, some};
use crate::command::testing::check_scripts;
use crate::ebcdic::encode;
use crate::model::{Cataloged, EntryKind, Unit, VsamOption};
use crate::session::Session;

const NAMES: &str = "SHOP.LOOSE\nSHOP.STOCK\nSHOP.STOCK.DATA\n";

const WHOLE_CLUSTER: &str = "
CLUSTER ------- A.K
  HISTORY
    DATASET-OWNER--------ANN     CREATION--------2024.032
  SMSDATA
    DATACLASS --------(NULL)     LBACKUP ---2024.060.0615
    CA-RECLAIM---------(YES)
  RLSDATA
    VSAM QUIESCED -------(NO)    RLS IN USE --------(YES)     FRLOG --------------REDO
  ASSOCIATIONS
    DATA-----A.K.DATA
    INDEX----A.K.INDEX
    AIX------A.BYNAME
   DATA ------- A.K.DATA
  ATTRIBUTES
    KEYLEN----------------11     BUFSPACE-----------37376     CI/CA-----------------45
    SHROPTNS(2,3)      SPEED     UNIQUE     NOERASE     INDEXED     NOREUSE
  STATISTICS
    REC-TOTAL-------------50     SPLITS-CI-------------17     EXCPS----------------315
    REC-DELETED------------1     SPLITS-CA--------------2     SYSTEM-TIMESTAMP:
    REC-UPDATED----------311     FREESPACE-%CI---------10          X'DC088DC10ACE6842'
   INDEX ------ A.K.INDEX
  ATTRIBUTES
    MAXLRECL-------------505     CISIZE---------------512
  STATISTICS
    REC-TOTAL--------------3     LEVELS-----------------2
GDG BASE ------ A.G
  HISTORY
    RELEASE----------------2     LAST ALTER------2024.100
  ATTRIBUTES
    LIMIT------------------5      SCRATCH    NOEMPTY    FIFO       NOPURGE    EXTENDED
  ASSOCIATIONS
    NONVSAM--A.G.G0007V00
NONVSAM ------- A.PDSE
  HISTORY
    STATUS-----------LIBRARY
";

#[test]
fn listcat_all_is_kept_field_by_field() {
    let loaded = load(WHOLE_CLUSTER);
    let cluster = loaded.cluster("A.K");
    let history = cluster.history.as_deref().unwrap();
    assert_eq!(history.owner.as_deref(), Some("ANN"));
    assert_eq!(
        (history.last_backup, history.last_backup_time),
        (some("2024.060"), some("06:15"))
    );
    let settings = cluster.settings.as_deref().unwrap();
    assert_eq!(
        (settings.ca_reclaim, settings.rls_in_use, settings.frlog),
        (Some(true), Some(true), some("REDO"))
    );

    let data = loaded.entry("A.K.DATA").component_details().unwrap();
    use VsamOption::{NoErase, NoReuse, Speed, Unique};
    assert_eq!(data.options, Some(vec![Speed, Unique, NoErase, NoReuse]));
    assert_eq!(
        (data.buffer_space, data.cis_per_ca),
        (Some(37_376), Some(45))
    );
    assert_eq!(data.timestamp, Some(0xDC08_8DC1_0ACE_6842));
    let index = loaded.entry("A.K.INDEX").component_details().unwrap();
    assert_eq!(
        (index.ci_size, index.record_count, index.levels),
        (Some(512), Some(3), Some(2))
    );

    let Some(Cataloged::Gdg(group)) = loaded.entry("A.G").catalog else {
        panic!("A.G is no GDG");
    };
    assert_eq!(group.altered, some("2024.100"));
    assert_eq!(
        (group.fifo, group.purge, group.extended),
        (Some(true), Some(false), Some(true))
    );
    check_scripts(
        &Session::new(loaded.sysplex),
        &[
            "INFO 'A.K' => fields~\"CI splits\":\"17\",\"CA splits\":\"2\" | fields~(NULL) | fields~2024/02/29
           DSLIST A.PDSE => dsorg=PO-E",
        ],
    );
}

#[test]
fn an_entry_that_is_only_associated_is_there_too() {
    let loaded = load(WHOLE_CLUSTER);
    assert_contains(&loaded.summary, "2 entries only from associations");
    assert_eq!(loaded.entry("A.G.G0007V00").kind(), EntryKind::NonVsam);
    assert_eq!(loaded.cluster("A.BYNAME").base, some("A.K"));
    assert_eq!(
        loaded.cluster("A.K").alternate_indexes,
        [some("A.BYNAME").unwrap()]
    );
}

#[test]
fn a_field_that_was_not_listed_is_unknown() {
    let deck = " DEFINE FILE(K) GROUP(G) DSNAME(A.K) RLSACCESS(YES)\n";
    let loaded = load_all(&[
        b"CLUSTER ------- A.K\nNONVSAM ------- A.N\n",
        deck.as_bytes(),
    ]);
    check_scripts(
        &Session::new(loaded.sysplex),
        &[
            "INFO 'A.K' => fields~\"Log\":\"?\" | fields!~NO | fields!~None
           DSLIST A WHERE('expires=?') => name=A.K,A.N
           HEALTH => name=
           SET FILE(K) OPEN => messages~no source gives",
        ],
    );
}

#[test]
fn a_bare_name_has_no_type_and_overrules_nothing() {
    let as_json = r#"{"items":[{"dsname":"SHOP.LOOSE"},{"dsname":"SHOP.STOCK"},{"dsname":"SHOP.STOCK.DATA"}],"returnedRows":3}"#;
    let from_tso = format!("READY\nLISTC\n IN CATALOG:CAT.SHOP\n{NAMES} READY\n");
    for names in [NAMES, as_json, &from_tso] {
        let alone = load_cleanly(names);
        assert_contains(&alone.summary, "3 entries (3 of unknown type)");
        check_scripts(
            &Session::new(alone.sysplex),
            &["DSLIST WHERE('kind=?') => name=SHOP.LOOSE,SHOP.STOCK,SHOP.STOCK.DATA"],
        );

        let merged = load_all(&[names.as_bytes(), &file(&shop())]);
        merged.assert_warnings(&[]);
        check_scripts(
            &Session::new(merged.sysplex),
            &["DSLIST SHOP.STOCK => kind=CLUSTER,DATA,INDEX\nDSLIST SHOP.LOOSE => kind=NONVSAM"],
        );
    }
}

#[test]
fn an_alternate_index_in_dcollect_leaves_its_base_alone() {
    const INDEXED_DATA_OF_AIX: u8 = 0x86;
    const DATA_ON_LATER_VOLUME: u8 = 0x02;
    let component = |name, volser| dataset(name, volser, 5).halfword(d_record::DSORG, dsorg::VS);
    let flagged = |name, flags| association(name, "A.K").byte(a_record::FLAGS, flags);
    let loaded = load(file(&[
        component("A.X.DATA", "TWO").halfword(d_record::VOLUME_SEQUENCE, 2),
        flagged("A.X.DATA", DATA_ON_LATER_VOLUME),
        component("A.K.DATA", "TWO").halfword(d_record::VOLUME_SEQUENCE, 2),
        flagged("A.K.DATA", DATA_ON_LATER_VOLUME),
        component("A.X.DATA", "ONE"),
        flagged("A.X.DATA", INDEXED_DATA_OF_AIX),
        component("A.K.DATA", "ONE"),
        association("A.K.DATA", "A.K"),
    ]));
    assert_eq!(loaded.names(), ["A.K", "A.K.DATA", "A.X.DATA"]);
    let base = loaded.cluster("A.K");
    assert_eq!(
        (base.kind, base.data, base.alternate_index),
        (some("KSDS"), some("A.K.DATA"), false)
    );
    assert_eq!(loaded.pieces("A.K.DATA"), ["ONE ?+5", "TWO ?+5"]);
    let details = loaded.entry("A.X.DATA").component_details().unwrap();
    assert_eq!(details.base_cluster.as_deref().copied(), some("A.K"));
}

#[test]
fn zosmf_is_read_in_its_other_spellings_and_in_pages() {
    let first = r#"{"items":[{"dsname":"A.A","dsorg":"PS","blksize":3120,"edate":"None"}],"returnedRows":1,"totalRows":2,"moreRows":true}"#;
    let second = r#"{"items":[{"dsname":"A.B","vol":"*AIX *"}],"returnedRows":1}"#;
    let loaded = load_cleanly(format!("{first}\n{second}"));
    assert_eq!(loaded.dataset("A.A").attributes.blksize, Some(3120));
    assert_eq!(loaded.entry("A.B").kind(), EntryKind::AlternateIndex);
    load(first.replace(r#","moreRows":true"#, "")).assert_warnings(&["had more rows"]);
}

#[test]
fn a_member_in_lower_case_does_not_replace_its_namesake() {
    let mut image = plain_image(&shop_disk(Unit::D3390));
    let position = memchr::memmem::find(&image, &encode("VOID    ")).unwrap();
    image[position..position + 8].copy_from_slice(&encode("nightly "));
    let loaded = load(image);
    let members = loaded.dataset("SHOP.SOURCE").contents.members().unwrap();
    assert!(
        members
            .get(&some("NIGHTLY").unwrap())
            .unwrap()
            .statistics
            .is_some()
    );
    assert_contains(&loaded.warnings.concat(), "not valid");
}

#[test]
fn a_level_is_not_whole_without_its_trailer() {
    for output in ["", "NONVSAM ------- A.ONE\n"] {
        let loaded = load(format!(
            "  LISTCAT LEVEL(A)\n{output}IDC0001I FUNCTION COMPLETED, HIGHEST CONDITION CODE WAS 0\nNONVSAM ------- B.ONE\n"
        ));
        assert!(!loaded.sysplex.catalog.knows(&some("A.TWO").unwrap()));
    }
}

#[test]
fn listdsi_gives_no_default_for_a_dscb_that_was_never_seen() {
    check_scripts(
        &Session::new(load(super::support::FTP).sysplex),
        &[
            "LISTDSI 'SHOP.BIG.LOG' => SYSLRECL=27994 | SYSPASSWORD= | SYSENCRYPT= | SYSKEYLEN= | SYSEXDATE= | SYSSEQDSNTYPE=",
        ],
    );
}
