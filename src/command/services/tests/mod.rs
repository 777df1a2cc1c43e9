//! Each rule of each service: commands in, keys of the reply out.

mod catalog;
mod docs;
mod lista;
mod listdsi;
mod lspace;
