//! The words of z/OS that the panels show, in alphabetical order.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct GlossaryTerm {
    pub word: &'static str,
    /// Other ways in which it is written, and words that its meaning explains too.
    pub also: &'static [&'static str],
    pub meaning: &'static str,
}

const fn term(
    word: &'static str,
    also: &'static [&'static str],
    meaning: &'static str,
) -> GlossaryTerm {
    GlossaryTerm {
        word,
        also,
        meaning,
    }
}

#[rustfmt::skip]
pub const TERMS: &[GlossaryTerm] = &[
    term("Abend", &["abends"],
        "An abnormal end of a job step or task. A system abend has a code of three hex digits, \
         such as B37."),
    term("AIX", &["alternate index"],
        "An alternate index: a second key to the records of a VSAM cluster. Programs use it \
         through a path."),
    term("Alias", &["Alias-of"],
        "Another name in the catalog for a data set, or in a directory for a member. An alias \
         of one qualifier sends all names under it to a user catalog."),
    term("Allocation", &["allocate", "allocated"],
        "Either giving disk space to a new data set, or connecting a data set to a job under a \
         ddname."),
    term("APPLID", &[],
        "The name by which a CICS region is known. Here it is also the name of the region's \
         job."),
    term("B14", &[],
        "The abend of a program that closes a member when the directory of its PDS is full."),
    term("B37", &["x37"],
        "The abend of a program that needs another extent, when the volume has no room or the \
         data set has all the extents that it may have."),
    term("Backout", &["BACKOUTONLY"],
        "Undoing the updates of a unit of work that did not complete."),
    term("Base cluster", &["BASEDSNAME"],
        "The cluster that holds the records, as opposed to an alternate index or a path over \
         it."),
    term("Baseline", &[],
        "The state with which CHANGES and USAGE compare: the system as it was loaded, or the \
         earlier export that --baseline names."),
    term("Batch", &[],
        "Work that runs as jobs, with nobody at a terminal."),
    term("BDAM", &["DA"],
        "Direct organization: a program reads and writes blocks by their address in the data \
         set."),
    term("BLKSIZE", &["Blksz", "block size"],
        "The length of the blocks in which records are written. Half a track, up to 27,998 \
         bytes on a 3390, wastes the least space."),
    term("BWO", &["backup while open", "BACKUPTYPE"],
        "Backup while open: a copy of a VSAM data set may be taken while CICS is updating it."),
    term("CA", &["control area"],
        "A control area: the unit in which a VSAM data set is given space, at most one \
         cylinder. A split of one moves half of it."),
    term("Catalog", &["cataloged", "uncataloged"],
        "The index that leads from a data set's name to its volumes. An uncataloged data set is \
         found only by naming its volume."),
    term("CEMT", &[],
        "The CICS transaction with which an operator inquires about resources and changes them."),
    term("CI", &["control interval"],
        "A control interval: the unit in which VSAM reads and writes. One that has no room for \
         a new record is split."),
    term("CICS", &[],
        "The transaction server. Its programs use data sets through file definitions, and not \
         by name."),
    term("CLIST", &[],
        "TSO's older command language. Its scripts are found in the libraries of SYSPROC."),
    term("Cluster", &[],
        "A VSAM data set as a whole. Its space belongs to its data component and, if it has \
         keys, to its index component."),
    term("Cold start", &[],
        "A start of CICS that forgets the previous run, with its open files and shunted work."),
    term("Component", &[],
        "The data or the index of a VSAM cluster. Each has a name and space of its own."),
    term("Concatenation", &[],
        "Several data sets under one ddname. Libraries are searched from the first on, so the \
         first copy of a member wins."),
    term("CSD", &[],
        "The CICS system definition file, which holds the definitions of files, programs and \
         transactions. DFHCSDUP lists and changes it."),
    term("CVDA", &[],
        "A CICS-value data area: the number by which CICS gives a program a word such as OPEN \
         or QUIESCED."),
    term("Cylinder", &["CYL"],
        "The tracks that lie one above the other on a disk. A cylinder of a 3390 has 15 tracks, \
         and holds 830 KB."),
    term("D37", &[],
        "The abend of a program that has filled a data set with no secondary quantity."),
    term("DASD", &[],
        "A direct access storage device: a disk."),
    term("Data class", &["DATACLAS"],
        "The SMS class that gives a new data set its default attributes and size."),
    term("Data set", &["dataset", "DSN", "DSNAME"],
        "A file on z/OS. Its name has up to 44 characters, in qualifiers with periods between \
         them."),
    term("Data table", &[],
        "A CICS file whose records are kept in memory or in a coupling facility."),
    term("DCB", &[],
        "The attributes of a data set's records and blocks: DSORG, RECFM, LRECL and BLKSIZE."),
    term("DCOLLECT", &[],
        "The IDCAMS command that writes a record for every data set and volume. It is the best \
         source of sizes and dates."),
    term("DD", &["ddname", "DDs"],
        "A data definition: the name of up to eight characters under which a job has a data set \
         allocated, and by which its programs open it."),
    term("DEFRAG", &[],
        "Moving the extents on a volume together, so that its free space is in fewer and larger \
         pieces."),
    term("Device number", &["unit"],
        "The address of a device, in four hex digits. In JCL, UNIT also stands for a type of \
         device."),
    term("DFSMShsm", &["HSM"],
        "The part of z/OS that migrates unused data sets to cheaper storage, and recalls them \
         when they are needed."),
    term("Directory", &["dir. blocks"],
        "The list of a library's members. That of a PDS has a fixed number of blocks, each with \
         room for 6 to 21 names."),
    term("Disposition", &["DISP", "Cond."],
        "What becomes of a data set when its DD is freed: KEEP, DELETE, CATLG, UNCATLG or PASS. \
         The conditional one applies after an abend."),
    term("DSCB", &[],
        "A data set control block: one entry of a VTOC. A data set needs at least one on each \
         of its volumes."),
    term("DSNTYPE", &["data set name type"],
        "The format of a data set within its organization: BASIC, LARGE or EXTENDED if \
         sequential, and PDS or LIBRARY if partitioned."),
    term("DSORG", &["Org", "organization"],
        "A data set's organization: PS is sequential, PO partitioned, DA direct and VS VSAM."),
    term("Dummy", &["NULLFILE"],
        "A DD without a data set. Reading it finds no records, and what is written to it is \
         dropped."),
    term("Dynamic allocation", &["DYNALLOC"],
        "Allocation that a running program asks for, as TSO and CICS do, and not its JCL."),
    term("E37", &[],
        "The abend of a program that has filled a library, or a data set that has no further \
         volume to grow onto."),
    term("EAV", &["cylinder-managed", "track-managed"],
        "An extended address volume: a disk of more than 65,520 cylinders. Beyond those, space \
         goes in units of 21 cylinders, and only to data sets that allow it."),
    term("EBCDIC", &[],
        "The character code of z/OS. In it letters sort before digits."),
    term("Enqueue", &["ENQ", "holders", "hold"],
        "A job's claim on a data set's name, which is shared for SHR and exclusive for OLD, MOD \
         and NEW."),
    term("ESDS", &[],
        "An entry-sequenced data set: a VSAM cluster whose records stay in the order in which \
         they were written."),
    term("Expiration date", &["expires", "EXPDT", "RETPD"],
        "The day until which a data set is deleted only with PURGE. 1999/365 means never."),
    term("Extended format", &["PS-E", "VS-E"],
        "An SMS-managed format that allows 123 extents on a volume, striping, compression and \
         encryption."),
    term("Extent", &["XT"],
        "A run of adjacent tracks. A plain data set may have 16 on a volume, and a PDSE or a \
         VSAM component 123."),
    term("File", &[],
        "In CICS, a definition that gives programs a data set under a name of up to eight \
         characters. In TSO, a ddname."),
    term("Forward recovery", &["FWDRECOVLOG", "FWDRECOVLSN", "FWDRECOVABLE"],
        "Rebuilding a lost data set from a backup and a log of the updates made since."),
    term("Fragmentation", &["Frag", "holes"],
        "How scattered a volume's free space is, from 0 for one piece towards 1000. An \
         allocation can use five pieces at most."),
    term("GDG", &["generation data group"],
        "A generation data group: a series of data sets under one base name, of which only the \
         newest few are kept."),
    term("Generation", &[],
        "One data set of a GDG, whose name ends in GnnnnV00. BASE(0) is the newest, BASE(-1) \
         the one before it, and BASE(+1) a new one."),
    term("HFS", &["zFS"],
        "A data set that holds a UNIX file system. A zFS is a linear VSAM cluster; an HFS is \
         the older kind."),
    term("HLQ", &["high-level qualifier"],
        "The high-level qualifier: the first qualifier of a name, which usually says who owns \
         the data set."),
    term("IDCAMS", &[],
        "The utility that defines, lists, copies and deletes catalog entries and VSAM data \
         sets."),
    term("Idle", &[],
        "Not opened for some time, as its reference date shows."),
    term("In doubt", &["INDOUBT", "in-doubt"],
        "Said of a unit of work whose coordinator has not told it whether to commit or to back \
         out."),
    term("IPL", &["SYSRES", "IPL volume"],
        "The initial program load, which starts z/OS. A catalog entry with the volume ****** \
         means the volume that was loaded from."),
    term("ISPF", &[],
        "The full-screen interface of TSO, whose panels and keys zplex follows."),
    term("JCL", &[],
        "Job control language, which says what programs a job runs and which data sets each \
         step has."),
    term("Job", &[],
        "A unit of batch work. Here it is also any address space with allocations, such as a \
         TSO user or a started task."),
    term("KSDS", &[],
        "A key-sequenced data set: a VSAM cluster whose records are kept in the order of a key."),
    term("LDS", &[],
        "A linear data set: a VSAM cluster of pages without records, as Db2 and zFS use."),
    term("Level", &[],
        "The leading qualifiers of some names, such as PAY.PROD. It may hold the wildcards %, * \
         and **."),
    term("Library", &["PDS", "PO", "partitioned"],
        "A partitioned data set: one that holds members, and a directory of them."),
    term("LISTA", &["LISTALC"],
        "The list of a job's allocations. LISTA is also a REXX function that gives them to an \
         exec."),
    term("LISTCAT", &[],
        "The IDCAMS command that lists catalog entries."),
    term("LISTDSI", &[],
        "The CLIST statement and REXX function that sets variables to a data set's attributes."),
    term("Log stream", &[],
        "A log that the system logger keeps for the whole sysplex, such as one for forward \
         recovery."),
    term("Lost locks", &["LOSTLOCKS"],
        "The state of an RLS data set after its lock structure has failed. Nobody may use it \
         until every region that had it open has recovered."),
    term("LRECL", &["record length"],
        "The length of a record. For variable records it is that of the longest, with the 4 \
         bytes in front."),
    term("LSPACE", &[],
        "The system service that reports a volume's free space and the state of its VTOC."),
    term("Management class", &["MGMTCLAS"],
        "The SMS class that says when a data set is migrated, backed up and expired."),
    term("Member", &[],
        "One named part of a library, such as a program or a job."),
    term("Migrated", &["MIGRAT", "MIGRAT1", "MIGRAT2", "ML1", "ML2", "migration", "migrate"],
        "Moved off its volume by DFSMShsm: to level 1 on disk, or to level 2 on tape. The \
         catalog then gives MIGRAT as its volume."),
    term("MOD", &[],
        "The status that adds records to the end of a data set, and creates it if it does not \
         exist."),
    term("NONVSAM", &["non-VSAM"],
        "Any data set that is not VSAM: sequential, partitioned or direct."),
    term("NOTAPPLIC", &[],
        "What CICS answers when a question does not apply, such as the recovery status of a data \
         set that no file has opened yet."),
    term("OLD", &[],
        "The status that takes an existing data set for one job alone."),
    term("Online", &["offline", "VARY", "unmounted"],
        "A volume can be used only while it is online and mounted. The operator changes that \
         with VARY."),
    term("Over-allocated", &["unused"],
        "Having far more tracks than its data needs. RELEASE gives back those of a sequential \
         data set or a library."),
    term("Page space", &["PAGESPACE"],
        "A VSAM data set to which z/OS pages out memory."),
    term("Path", &[],
        "The name through which a program reads a base cluster in the order of an alternate \
         index."),
    term("PDSE", &["PO-E"],
        "A partitioned data set extended: a library whose directory grows, and that needs no \
         compressing."),
    term("Prefix", &[],
        "What TSO puts in front of a data set name that has no apostrophes. It is usually the \
         user ID."),
    term("Primary", &["1st extent"],
        "The space that a data set gets when it is created."),
    term("PS", &["sequential", "PS-L"],
        "Physical sequential: a data set whose records are read in the order in which they were \
         written. PS-L is the large format, which may pass 65,535 tracks."),
    term("Qualifier", &[],
        "One part of a data set name between periods, of up to eight characters."),
    term("Quiesce", &["quiesced", "unquiesced", "QUIESCESTATE"],
        "Closing an RLS data set in every CICS region, so that batch jobs can update it."),
    term("RACF", &["UACC"],
        "The security manager. Its profiles say who may read, update or delete a data set."),
    term("Recall", &["HRECALL"],
        "Bringing a migrated data set back to disk. It happens by itself when a job allocates \
         the data set."),
    term("RECAT", &["recatalog"],
        "Replacing the list of volumes in a data set's catalog entry."),
    term("RECFM", &["record format", "FB", "VB", "FBA", "VBA"],
        "The record format: F is fixed, V variable and U undefined; B is blocked, S spanned or \
         standard, and A or M has printer control."),
    term("Recoverable", &["RECOVSTATUS", "NOTRECOVABLE", "recovery"],
        "Said of a CICS file whose updates are logged, so that they can be backed out."),
    term("Reference date", &["Referred", "referenced"],
        "The day on which a data set was last opened, as its VTOC entry has it."),
    term("Region", &[],
        "One running copy of CICS."),
    term("RESP", &["RESP2"],
        "The two codes with which CICS answers a command. RESP names the condition, and RESP2 \
         its cause."),
    term("Retained locks", &["RETLOCKS", "retained"],
        "Locks that CICS keeps for a shunted unit of work. A program that asks for such a \
         record gets LOCKED."),
    term("Return code", &["RC"],
        "The number with which a command or a step ends. 0 is success, 4 a warning, and 8 or \
         more a failure."),
    term("REXX", &["exec"],
        "The scripting language of TSO. Its scripts, called execs, are found in the libraries \
         of SYSEXEC and SYSPROC."),
    term("RLS", &["SMSVSAM", "NOTRLS"],
        "Record-level sharing, by which several CICS regions update one VSAM data set. The \
         SMSVSAM server holds the locks."),
    term("Rolled off", &[],
        "Said of a generation that has left its GDG. Unless the group has SCRATCH, the data set \
         stays and takes space."),
    term("RRDS", &["VRRDS"],
        "A relative record data set: a VSAM cluster whose records are found by number. Those of \
         a VRRDS vary in length."),
    term("Scratch", &[],
        "To remove a data set from a volume's VTOC, which frees its space."),
    term("Secondary", &[],
        "The space that a data set takes each time that it is full. With none, it cannot grow."),
    term("Share options", &["SHAREOPTIONS"],
        "Two numbers that say how jobs on one system, and on several, may share a VSAM data set \
         without RLS."),
    term("SHR", &[],
        "The status that shares an existing data set with other jobs."),
    term("Shunted", &["UOWDSNFAIL"],
        "Said of a unit of work that CICS could not finish, and has set aside with its locks."),
    term("SMF", &[],
        "The system management facilities, which record what happens. Type 19 is a volume's \
         free space, and type 80 a decision of RACF."),
    term("SMS", &["SMS-managed"],
        "The storage management subsystem, which chooses the volumes of a data set that has a \
         storage class."),
    term("Sphere", &[],
        "A base cluster with its alternate indexes, its paths and all their components."),
    term("Started task", &["STC"],
        "An address space that the operator starts, such as a CICS region."),
    term("Statistics", &["VV", "MM"],
        "What ISPF notes of a member: its version (VV), its modification level (MM), its dates \
         and size, and who changed it."),
    term("STEPLIB", &["JOBLIB"],
        "The ddname of the libraries in which a step's programs are looked for first. JOBLIB \
         does the same for a whole job."),
    term("Storage class", &["STORCLAS"],
        "The SMS class that says what service a data set needs. Having one makes it \
         SMS-managed."),
    term("Storage group", &["group"],
        "A pool of volumes among which SMS places data sets."),
    term("SYSOUT", &["spool"],
        "Output that goes to the spool to be printed or viewed, and not to a data set."),
    term("Sysplex", &[],
        "Several z/OS systems that share their disks and their catalog, and work as one."),
    term("Tape", &["3480", "3490", "3590"],
        "A volume that has no VTOC and no tracks. Its data sets follow each other, and are \
         known by their sequence number."),
    term("3390", &["3380"],
        "The type of disk that z/OS uses. The model gives its size: a 3390-3 has 3,339 \
         cylinders, and a 3390-9 has 10,017. The 3380 is older and has smaller tracks."),
    term("TERMFILE", &[],
        "What LISTALC shows in the place of a name for a ddname that is allocated to the terminal."),
    term("Track", &["TRK"],
        "The unit in which disk space is given out. A track of a 3390 holds up to 56,664 bytes."),
    term("TSO", &[],
        "The time sharing option, through which people log on to z/OS and give it commands."),
    term("Unenabled", &["disabled", "enabled"],
        "Programs can use a CICS file only while it is enabled. An operator makes it disabled, \
         and a close or a quiesce unenabled."),
    term("Unit of work", &["UOW"],
        "The updates that a transaction makes between two sync points, which are kept or backed \
         out together."),
    term("User catalog", &["USERCATALOG", "master catalog"],
        "A catalog for the names under some high-level qualifiers. The master catalog has the \
         system's own names, and an alias for each of the others."),
    term("VIO", &[],
        "Virtual input and output: a temporary data set that is kept in memory."),
    term("Volume", &["volser", "volume serial"],
        "One disk or tape, known by a serial of up to six characters."),
    term("VSAM", &[],
        "The virtual storage access method, whose data sets are clusters with records found by \
         key, number or address."),
    term("VTOC", &[],
        "The volume table of contents, which lists the data sets on a disk and where their \
         extents are."),
    term("VTOC index", &["VIR", "indexed"],
        "An index that speeds up the search of a VTOC, and keeps the map of free space. A VIR \
         is one of its records."),
    term("VVDS", &[],
        "The VSAM volume data set, in which a volume keeps the details of its VSAM and \
         SMS-managed data sets."),
    term("XFCNREC", &[],
        "The CICS exit that can let a file open although its recovery differs from that of \
         other files on the data set."),
];
