use crate::command::testing::check;

#[test]
fn records_have_fixed_words() {
    check(&[
        (
            "LISTA SYSLIB",
            "result=0 1 | stack=SYSLIB     2 SHOP.FORMS PO SHR KEEP KEEP SHOP.SOURCE PO SHR ? ?",
        ),
        ("LISTA SYSIN", "stack=SYSIN      1 NULLFILE ? ? ? ?"),
        (
            "LISTA STRAY",
            "stack=STRAY      1 SHOP.STRAY PS OLD KEEP DELETE",
        ),
        (
            "LISTA JOB(TILLS)",
            "stack=LOG        1 TILL.LOG VS SHR KEEP KEEP",
        ),
        (
            "ALLOCATE F(EIGHTCHR) DA('SHOP.BARE'); LISTA E*",
            "stack=EIGHTCHR   1 SHOP.BARE ? OLD KEEP KEEP",
        ),
        (
            "ALLOCATE F(U) PATH('/u/a b'); LISTA U",
            "stack=U          1 /u/a?b ? ? ? ?",
        ),
        ("LOGON BOB; LISTA", "result=0 0 | stack="),
        ("LISTA JOB(NOBODY)", "ok=false | messages~NOBODY"),
    ]);
}

#[test]
fn patterns_choose_ddnames() {
    check(&[
        ("LISTA", "result=0 4"),
        ("LISTA()", "result=0 4"),
        ("lista sys*", "result=0 2"),
        ("LISTA SYS", "result=0 0"),
        ("LISTA *A*", "result=0 2"),
        ("LISTA SYS%%", "result=0 1 | stack~SYSIN"),
        ("LISTA S????", "result=0 3"),
        (
            "LISTA NINECHARS",
            "rc=12 | error=syntax | messages~NINECHARS",
        ),
        ("LISTA ST", "output~--DDNAME---DISP--"),
        ("ALLOC F(ST) DUMMY; LISTA ST", "result=0 1 | output="),
        ("LISTA STATUS SYSNAMES", "output~--DDNAME---DISP--"),
    ]);
}

#[test]
fn records_go_to_the_stack_or_to_a_stem() {
    check(&[
        ("LISTA SYSIN; LISTA STRAY", "stack!~SYSIN"),
        (
            "LISTA SYSIN; LISTA STRAY; VARS",
            "stack~NULLFILE ? ? ? ?,STRAY",
        ),
        ("LISTA; DELSTACK; VARS", "stack="),
        (
            "LISTA(,'dd.'); VARS",
            "DD.1~SYSLIB | DD.4~STRAY | vars!~DD.0 | stack=",
        ),
        (
            "LISTA STEM(DD.); LISTA STEM(OTHER.); LISTA SYSIN STEM(dd.); VARS",
            "DD.1~SYSIN | vars!~DD.2 | OTHER.2~SPANS",
        ),
        (
            "LISTA STEM(DD); LISTA SYSIN STEM(DD); VARS",
            "DD1~SYSIN | DD2~SPANS",
        ),
        ("LISTA STEM(1X.)", "error=syntax | messages~STEM"),
    ]);
}

#[test]
fn a_failure_may_leave_a_partial_result() {
    check(&[
        (
            "FAULT DYNALLOC; LISTA",
            "rc=4 | ok=false | result~4 0204 DYNALLOC | stack=",
        ),
        (
            "FAULT DYNALLOC AFTER(1); -LISTA; VARS",
            "stack~SYSLIB | stack!~SPANS",
        ),
        (
            "LISTA STEM(D.); FAULT DYNALLOC AFTER(2); -LISTA STEM(D.); VARS",
            "D.2~SPANS | vars!~D.3",
        ),
    ]);
}
