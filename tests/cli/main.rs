//! Tests of the real binary, each in a home folder of its own.

#![cfg(test)]

mod description;
mod home;
mod import;
mod layers;
mod messages;
mod paths;
mod pipes;
mod run;
mod signals;
mod staging;
mod terminal;
