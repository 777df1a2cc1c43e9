//! A believable sysplex of any size, from a seed.
