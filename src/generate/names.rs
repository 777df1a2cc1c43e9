//! Data set names in a site's usual habit, `APPLICATION.STAGE.SUBJECT.KIND`, and never the same one twice.

use std::collections::HashSet;

use super::dice::Dice;

const APPLICATIONS: [&str; 40] = [
    "PAY", "BANK", "CARD", "LOAN", "GL", "ATM", "AML", "BILL", "BRN", "CASH", "CLM", "CRM", "CUST",
    "DEP", "DWH", "EFT", "FEE", "FX", "HR", "INS", "INV", "KYC", "LEAS", "MKT", "MORT", "OPS",
    "ORD", "PENS", "POS", "REG", "RISK", "SAV", "SEC", "SEPA", "STMT", "SWFT", "TAX", "TRAD",
    "TRSY", "WIRE",
];
const STAGES: [&str; 8] = ["PROD", "PROD", "PROD", "PRD2", "TEST", "QA", "DEV", "UAT"];
const SUBJECTS: [&str; 60] = [
    "ACCOUNT", "ACCRUAL", "ADDRESS", "AGENT", "ARREARS", "ASSET", "AUDIT", "BALANCE", "BATCH",
    "BONUS", "BRANCH", "BUDGET", "CHARGE", "CHEQUE", "CLAIM", "CLEARING", "CONTRACT", "CREDIT",
    "CURRENCY", "CUSTOMER", "DAILY", "DEBIT", "DEPOSIT", "DISPUTE", "EMPLOYEE", "ESCROW", "FRAUD",
    "HOLIDAY", "INTEREST", "INVOICE", "JOURNAL", "LEDGER", "LIMIT", "MANDATE", "MERCHANT",
    "MONTHLY", "NOTICE", "ONLINE", "PAYEE", "PAYMENT", "PAYROLL", "POLICY", "POSTING", "PREMIUM",
    "PRODUCT", "QUOTE", "RATES", "REFUND", "RENEWAL", "RESERVE", "SALARY", "SETTLE", "STANDING",
    "SUPPLIER", "TARIFF", "TELLER", "TRANSFER", "VENDOR", "WEEKLY", "YEAREND",
];

/// Hands out a pool's names, a few hundred under each high-level qualifier.
pub struct Names {
    /// The present qualifier's number. Each pool steps by the number of pools, so no two pools meet.
    number: u32,
    step: u32,
    left: u32,
    taken: HashSet<String>,
}

impl Names {
    pub fn new(pool: u32, pools: u32) -> Self {
        Self {
            number: pool,
            step: pools,
            left: 150,
            taken: HashSet::new(),
        }
    }

    /// A new name that ends in `kind`. It leaves room for one more qualifier.
    pub fn next(&mut self, kind: &str, dice: &mut Dice) -> String {
        if self.left == 0 {
            (self.number, self.left) = (self.number + self.step, dice.roll(60..=280));
            self.taken.clear();
        }
        self.left -= 1;
        let count = APPLICATIONS.len() as u32;
        let application = APPLICATIONS[(self.number % count) as usize];
        let suffix = Some(self.number / count)
            .filter(|&round| round > 0)
            .map(|round| format!("{round:02}"));
        let suffix = suffix.unwrap_or_default();
        // There are more pairs of stage and subject than names under a qualifier, so this ends.
        loop {
            let name = format!(
                "{application}{suffix}.{}.{}.{kind}",
                dice.pick(&STAGES),
                dice.pick(&SUBJECTS)
            );
            if self.taken.insert(name.clone()) {
                return name;
            }
        }
    }
}

/// The member name with a number: up to three letters of an application, and five digits.
pub fn member(number: u32) -> String {
    let count = APPLICATIONS.len() as u32;
    format!(
        "{:$<3.3}{:05}",
        APPLICATIONS[(number % count) as usize],
        number / count
    )
}
