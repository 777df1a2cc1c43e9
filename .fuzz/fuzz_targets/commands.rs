#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| zplex::internals::fuzz::commands(bytes));
