mod answers;
mod fixture;
mod operands;
mod rows;
