use crate::command::testing::check;

#[test]
fn variables_describe_each_kind_of_data_set() {
    check(&[
        (
            "LISTDSI 'SHOP.ORDERS'",
            "rc=0 | messages= | SYSREASON=0000 | SYSMSGLVL1= | SYSMSGLVL2= | \
             SYSDSNAME=SHOP.ORDERS | SYSVOLUME=WORK01 | \
             SYSUNIT=3390 | SYSDSORG=PS | SYSRECFM=FB | SYSLRECL=80 | SYSBLKSIZE=6160 | \
             SYSKEYLEN=0 | SYSALLOC=20 | \
             SYSUSED=7 | SYSPRIMARY=20 | SYSSECONDS=10 | SYSUNITS=TRACK | SYSEXTENTS=1 | \
             SYSUSEDEXTENTS=1 | \
             SYSCREATE=2025/005 | SYSREFDATE= | SYSEXDATE=0 | SYSPASSWORD=NONE | SYSRACFA=NONE | \
             SYSUPDATED=YES | \
             SYSTRKSCYL=15 | SYSBLKSTRK=8 | SYSDSSMS=SEQ | SYSSEQDSNTYPE=BASIC | SYSEADSCB=NO | \
             SYSNUMVOLS=1 | \
             SYSVOLUMES=WORK01 | SYSUSEDPAGES= | SYSDSVERSION= | SYSENCRYPT=NO",
        ),
        (
            "LISTDSI 'SHOP.FORMS'",
            "SYSUNITS=CYLINDER | SYSALLOC=3 | SYSUSED=2 | SYSDSSMS=PDS | SYSRACFA=DISCRETE | \
             SYSMEMBERS=",
        ),
        (
            "LISTDSI 'SHOP.SOURCE'",
            "SYSDSORG=PO | SYSDSSMS=PDSE | SYSUSED=N/A | SYSUSEDEXTENTS=N/A | SYSBLKSTRK=N/A | \
             SYSUSEDPAGES=35 | \
             SYSALLOCPAGES=120 | SYSUSEDPERCENT=29 | SYSDSVERSION=2 | SYSSEQDSNTYPE= | \
             SYSSTORCLASS=",
        ),
        (
            "LISTDSI 'SHOP.BLOCKED'",
            "SYSUNIT=3380 | SYSUNITS=BLOCK | SYSBLKSTRK=36 | SYSALLOC=108 | SYSPRIMARY=100 | \
             SYSSECONDS=0 | \
             SYSPASSWORD=WRITE | SYSEXDATE=2027/001 | SYSDSSMS=",
        ),
        (
            "LISTDSI 'SYS1.LINKLIB'",
            "SYSVOLUME=SYSRES | SYSVOLUMES=SYSRES | SYSRECFM=U | SYSLRECL=0",
        ),
        ("LISTDSI 'VAULT.KEYS'", "SYSRACFA=GENERIC | SYSRECFM=??????"),
        (
            "LISTDSI 'SHOP.BARE'",
            "rc=4 | ok=true | SYSREASON=0018 | SYSDSORG=??? | SYSALLOC=1",
        ),
        (
            "LISTDSI 'SHOP.TOLD'",
            "rc=4 | SYSREASON=0018 | SYSALLOC= | SYSUNITS=????????",
        ),
        (
            "ALLOCATE DA(BIG) SPACE(10) CYL VOLUME(HUGE01) EATTR(OPT) DSNTYPE(LARGE); LISTDSI BIG",
            "SYSALLOC=21 | SYSEATTR=OPT | SYSEADSCB=YES | SYSCREATEJOB=ANN | \
             SYSCREATETIME=09:00:00 | SYSSEQDSNTYPE=LARGE",
        ),
        (
            "LISTDSI 'SHOP.ORDERS'; -LISTDSI NOTHING; VARS",
            "SYSREASON=0005 | SYSDSNAME= | SYSMSGLVL2~IKJ58405I",
        ),
    ]);
}

#[test]
fn names_follow_tso_rules() {
    check(&[
        ("info1: listdsi notes", "SYSDSNAME=ANN.NOTES"),
        (
            "LISTDSI SHOP.ORDERS",
            "rc=16 | ok=false | SYSREASON=0005 | messages~no entry ANN.SHOP.ORDERS | \
             messages~did you mean 'SHOP.ORDERS'?",
        ),
        ("LISTDSI('SYSLIB' 'FILE')", "SYSDSNAME=SHOP.FORMS"),
        ("LISTDSI(\"'SHOP.FORMS'\" directory)", "SYSMEMBERS=3"),
        ("LISTDSI 'SHOP.PAPERS'", "SYSDSNAME=SHOP.FORMS"),
        (
            "LISTDSI 'SHOP.FORMS(NOSUCH)'",
            "rc=0 | SYSDSNAME=SHOP.FORMS",
        ),
        ("LISTDSI 'SHOP.WEEK.G0007V00'", "rc=0 | SYSVOLUME=WORK02"),
        ("LISTDSI 'SHOP.WEEK(-1)'", "rc=16 | SYSREASON=0001"),
        ("LISTDSI 'SHOP.WEEK'", "rc=16 | SYSREASON=0003"),
        (
            "LISTDSI TOOLONGBYFAR.X",
            "rc=16 | error=syntax | SYSREASON=0001 | messages~IKJ56709I",
        ),
        (
            "CONTROL NOMSG; LISTDSI TOOLONGBYFAR.X",
            "rc=16 | messages= | SYSMSGLVL1~IKJ58400I",
        ),
        (
            "LISTDSI NOTES SIDEWAYS",
            "SYSREASON=0001 | messages~SIDEWAYS",
        ),
        (
            "LISTDSI NOTES RECALL NORECALL",
            "SYSREASON=0001 | messages~NORECALL",
        ),
        ("LISTDSI", "rc=16 | SYSREASON=0029"),
    ]);
}

#[test]
fn vsam_gives_three_facts() {
    check(&[
        (
            "LISTDSI 'TILL.STOCK'",
            "rc=4 | SYSREASON=0012 | SYSDSNAME=TILL.STOCK | SYSVOLUME=WORK02 | SYSUNIT=3390 | \
             SYSDSORG=VS | \
             SYSALLOC=???????? | SYSNUMVOLS=????????",
        ),
        (
            "LISTDSI 'TILL.STOCK.BYNAME'",
            "SYSREASON=0012 | SYSVOLUME=WORK01",
        ),
        ("LISTDSI 'TILL.STOCK' VOLUME(WORK01)", "SYSREASON=0024"),
        ("LISTDSI 'TILL.STOCK' SMSINFO", "messages!~not allowed"),
        (
            "LISTDSI 'TILL.STOCK.INDEX' SMSINFO",
            "SYSREASON=0012 | messages~not allowed",
        ),
    ]);
}

#[test]
fn volume_prealloc_and_file_say_where_to_look() {
    check(&[
        ("LISTDSI 'SHOP.STRAY'", "SYSREASON=0005"),
        ("LISTDSI 'SHOP.STRAY' VOL(WORK02)", "rc=0 | SYSALLOC=6"),
        ("LISTDSI 'SHOP.STRAY' VOL(WORK01)", "rc=16 | SYSREASON=0024"),
        ("LISTDSI 'NO.SUCH' VOL(WORK01)", "SYSREASON=0024"),
        ("LISTDSI 'SHOP.STRAY' VOL(NOSUCH)", "SYSREASON=0022"),
        ("LISTDSI 'SHOP.STRAY' PREALLOC", "rc=0 | SYSVOLUME=WORK02"),
        (
            "LISTDSI 'SHOP.STRAY' PREALLOC VOLUME(WORK02)",
            "SYSREASON=0001",
        ),
        ("LISTDSI 'SHOP.SHELVED'", "SYSREASON=0022"),
        (
            "LISTDSI 'SHOP.SHELVED' PREALLOC; LSPACE SHELF1",
            "rc=0 | text~SPACE=",
        ),
        ("LISTDSI 'SHOP.DOWN' PREALLOC", "SYSREASON=0022"),
        ("LISTDSI 'SHOP.STALE'", "SYSREASON=0024"),
        ("LISTDSI 'SHOP.GONE'", "SYSREASON=0024"),
        (
            "LISTDSI 'SHOP.REEL'",
            "rc=16 | SYSREASON=0008 | messages~IKJ58408I",
        ),
        ("LISTDSI 'SHOP.FILES'", "rc=16 | SYSREASON=0003"),
        ("LISTDSI 'SHOP.BUSY'", "SYSREASON=0002 | messages~NIGHT"),
        ("LISTDSI SYSLIB FILE", "SYSDSNAME=SHOP.FORMS"),
        (
            "LISTDSI STRAY FILE VOLUME(WORK01) PREALLOC",
            "rc=0 | SYSVOLUME=WORK02",
        ),
        ("LISTDSI SYSIN FILE", "SYSREASON=0003"),
        ("ALLOCATE FILE(X) SYSOUT; LISTDSI X FILE", "SYSREASON=0003"),
        (
            "ALLOCATE FILE(X) NEW UNIT(VIO); LISTDSI X FILE",
            "SYSREASON=0027",
        ),
        (
            "ALLOCATE FILE(X) DATASET(&&WORK) NEW RECFM(F) LRECL(80) VOLUME(WORK02); \
             LISTDSI X FILE",
            "SYSLRECL=80 | SYSVOLUME=WORK02 | SYSDSNAME~.ANN.WORK.H01",
        ),
        ("LISTDSI NOSUCH FILE", "rc=16 | SYSREASON=0002"),
        ("LISTDSI NINECHARS FILE", "SYSREASON=0028"),
    ]);
}

#[test]
fn multivol_counts_all_volumes_unless_made_void() {
    check(&[
        (
            "LISTDSI 'SHOP.SPANS'",
            "rc=4 | SYSREASON=0019 | SYSALLOC=40 | SYSUSED=40 | SYSNUMVOLS=2 | \
             SYSVOLUMES=WORK01 WORK02",
        ),
        (
            "LISTDSI 'SHOP.SPANS' MULTIVOL",
            "rc=0 | SYSALLOC=65 | SYSUSED=50 | SYSEXTENTS=2 | SYSVOLUME=WORK01",
        ),
        (
            "LISTDSI 'SHOP.SPANS' MULTIVOL VOLUME(WORK02)",
            "SYSREASON=0019 | SYSALLOC=25 | SYSUSED=10 | SYSVOLUME=WORK02",
        ),
        (
            "LISTDSI SPANS FILE MULTIVOL",
            "rc=0 | SYSALLOC=40 | SYSNUMVOLS=1",
        ),
        (
            "VARY WORK02 OFFLINE; LISTDSI 'SHOP.SPANS'",
            "SYSREASON=0019",
        ),
        (
            "VARY WORK02 OFFLINE; LISTDSI 'SHOP.SPANS' MULTIVOL",
            "SYSREASON=0022",
        ),
        ("LISTDSI 'SHOP.MAY.SPAN'", "rc=0 | SYSNUMVOLS=1"),
        (
            "EXTEND 'SHOP.ORDERS' VOLUME(WORK02); LISTDSI 'SHOP.ORDERS' MULTIVOL",
            "rc=0 | SYSALLOC=20 | SYSNUMVOLS=1",
        ),
    ]);
}

#[test]
fn directory_and_smsinfo_open_the_data_set() {
    check(&[
        (
            "LISTDSI 'SHOP.FORMS' DIR",
            "rc=0 | SYSMEMBERS=3 | SYSADIRBLK=8 | SYSUDIRBLK=1 | SYSREFDATE=2026/041",
        ),
        (
            "LISTDSI 'SHOP.FORMS' DIR; UNDO; LISTDSI 'SHOP.FORMS'",
            "SYSREFDATE=2026/001",
        ),
        (
            "LISTDSI 'SHOP.SOURCE' DIR",
            "SYSMEMBERS=1 | SYSADIRBLK=NO_LIM | SYSUDIRBLK=N/A",
        ),
        (
            "LISTDSI 'SHOP.ORDERS' DIR",
            "rc=0 | SYSMEMBERS= | SYSREFDATE=",
        ),
        (
            "LISTDSI 'SHOP.SOURCE' SMSINFO",
            "SYSSTORCLASS=SCWORK | SYSMGMTCLASS=MCKEEP | SYSDATACLASS=DCTEXT | \
             SYSDSSMS=DATA_LIBRARY | SYSREFDATE=2026/041",
        ),
        (
            "LISTDSI 'SHOP.SOURCE' SMSINFO NORACF",
            "rc=0 | SYSSTORCLASS=SCWORK | SYSDSSMS=PDSE | SYSREFDATE=2026/001",
        ),
        (
            "LISTDSI 'SHOP.FORMS' SMSINFO",
            "rc=4 | SYSREASON=0030 | messages~IKJ58430I | SYSALLOC=3 | SYSREFDATE=2026/001",
        ),
        (
            "ALLOCATE DA(LIB) NEW DSNTYPE(LIBRARY) STORCLAS(SCWORK); LISTDSI LIB SMSINFO",
            "SYSDSSMS=LIBRARY",
        ),
    ]);
}

#[test]
fn recall_has_three_modes() {
    check(&[
        ("LISTDSI 'SHOP.NEAR'", "rc=0 | SYSALLOC=11 | SYSEXTENTS=1"),
        ("LISTDSI 'SHOP.FAR'", "rc=16 | SYSREASON=0025"),
        (
            "LISTDSI 'SHOP.FAR' RECALL; DSLIST SHOP.FAR",
            "volume=WORK02",
        ),
        (
            "LISTDSI 'SHOP.NEAR' NORECALL",
            "rc=16 | SYSREASON=0009 | messages~IKJ58409I",
        ),
        ("LISTDSI 'SHOP.ORDERS' NORECALL", "rc=0 | SYSALLOC=20"),
        (
            "HMIGRATE 'TILL.STOCK' ML2; LISTDSI 'TILL.STOCK.BYNAME'",
            "SYSREASON=0025",
        ),
        ("VARY WORK02 OFFLINE; LISTDSI 'SHOP.NEAR'", "SYSREASON=0002"),
    ]);
}

#[test]
fn racf_refuses_in_silence() {
    check(&[
        (
            "LOGON BOB; LISTDSI 'VAULT.KEYS'",
            "rc=0 | messages= | SYSALLOC=2",
        ),
        (
            "LOGON BOB; LISTDSI 'VAULT.KEYS'; SMF",
            "type=80 | user=BOB | intent=READ | allowed=NONE | profile=VAULT.**",
        ),
        ("LISTDSI 'VAULT.KEYS'; SMF", "type="),
        ("LOGON BOB; LISTDSI 'VAULT.KEYS' NORACF; SMF", "type="),
        (
            "LOGON BOB SYSTEM(QUIET); LISTDSI 'VAULT.KEYS'; SMF",
            "type=",
        ),
        (
            "LOGON BOB; LISTDSI 'VAULT.KEYS' DIR",
            "rc=4 | SYSREASON=0011 | SYSMEMBERS= | SYSREFDATE=2026/001",
        ),
        (
            "LISTDSI 'VAULT.KEYS' DIR NORACF",
            "rc=4 | SYSREASON=0018 | SYSMEMBERS= | SYSREFDATE=2026/001",
        ),
    ]);
}

#[test]
fn one_of_several_generated_ddnames_is_freed() {
    check(&[
        (
            "ALLOCATE DA(NOTES); LISTDSI NOTES; LISTA SYS0*",
            "result=0 1",
        ),
        (
            "ALLOCATE DA(NOTES); ALLOCATE DA(NOTES); LISTDSI NOTES",
            "rc=0 | messages~SYS00002 was freed",
        ),
        (
            "ALLOCATE DA(NOTES); ALLOCATE DA(NOTES); ALLOCATE DA(NOTES); LISTDSI NOTES; \
             LISTA SYS0*",
            "result=0 2",
        ),
        (
            "ALLOCATE DA(NOTES); ALLOCATE F(SYSUT1) DA(NOTES); LISTDSI NOTES",
            "messages=",
        ),
    ]);
}
