//! Volumes whose free space is known only as a report's totals.

use crate::command::testing::check;

#[test]
fn a_reports_totals_follow_what_is_allocated_and_deleted() {
    check(&[
        (
            "ALLOC DA(X) SPACE(2) CYL VOLUME(TOLD01); LSPACE TOLD01 DATA",
            "LSPDTCYL=58 | LSPDTTRK=100",
        ),
        (
            "ALLOC DA(X) SPACE(2) CYL VOLUME(TOLD01); DSLIST ANN.X",
            "tracks=30 | extents=1 | volume=TOLD01",
        ),
        (
            "ALLOC DA(X) SPACE(2,1) CYL VOLUME(TOLD01); EXTEND X; LSPACE TOLD01 DATA",
            "LSPDTCYL=57",
        ),
        (
            "ALLOC DA(X) SPACE(2) CYL VOLUME(TOLD01) UNALLOCATE; DELETE X; CHANGES",
            "name=",
        ),
        (
            "ALLOC DA(X) SPACE(2) CYL VOLUME(TOLD01) UNALLOCATE; HMIGRATE X; LSPACE TOLD01 DATA",
            "LSPDTCYL=60",
        ),
        (
            "ALLOC DA(X) SPACE(2) CYL VOLUME(TOLD01) UNALLOCATE; HMIGRATE X; HRECALL X; \
             LSPACE TOLD01 DATA",
            "LSPDTCYL=58",
        ),
        (
            "ALLOC DA(X) SPACE(2) CYL VOLUME(TOLD01) UNALLOCATE; RENAME X Y; LSPACE TOLD01 DATA",
            "LSPDTCYL=58",
        ),
    ]);
}

#[test]
fn reported_space_runs_out() {
    check(&[
        (
            "ALLOC DA(X) SPACE(40,40) CYL VOLUME(TOLD01); EXTEND X",
            "abend=B37-04",
        ),
        (
            "ALLOC DA(X) SPACE(40) CYL VOLUME(TOLD01); ALLOC DA(Y) SPACE(40) CYL VOLUME(TOLD01)",
            "messages~IKJ56245I",
        ),
    ]);
}
