//! Tests of the real binary, each in a home folder of its own.

#![cfg(test)]

mod description;
mod home;
mod import;
mod layers;
mod run;
mod staging;
mod terminal;
