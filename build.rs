//! Prepares the web app for being cut in two. It does nothing for the library or the command.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    let is_wasm = std::env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "wasm32");
    if cfg!(feature = "split") && is_wasm {
        // The splitter follows the linker's relocations, to learn what each part needs.
        println!("cargo::rustc-link-arg-bin=steamlab=--emit-relocs");
    }
}
