//! Tours and recordings: commands or keys, with narration and expectations.
