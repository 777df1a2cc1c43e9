fn main() -> std::process::ExitCode {
    zplex::main()
}
