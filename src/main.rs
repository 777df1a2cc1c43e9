/// A large sysplex is millions of small allocations. This allocator serves them from huge pages,
/// where the system's would spend a third of a start on page faults.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    zplex::main()
}
