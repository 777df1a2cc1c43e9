//! Data set names in a site's usual habit, `APPLICATION.STAGE.SUBJECT.KIND`, and never the same one
//! twice.

use std::borrow::Cow;
use std::collections::HashSet;

use super::random::Random;

const APPLICATIONS: [&str; 40] = [
    "PAY", "BANK", "CARD", "LOAN", "GL", "ATM", "AML", "BILL", "BRN", "CASH", "CLM", "CRM", "CUST",
    "DEP", "DWH", "EFT", "FEE", "FX", "HR", "INS", "INV", "KYC", "LEAS", "MKT", "MORT", "OPS",
    "ORD", "PENS", "POS", "REG", "RISK", "SAV", "SEC", "SEPA", "STMT", "SWFT", "TAX", "TRAD",
    "TRSY", "WIRE",
];
const APPLICATION_COUNT: u32 = APPLICATIONS.len() as u32;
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

/// How many names go under the qualifier that a pool starts with. Later ones get a random number.
const NAMES_UNDER_FIRST_QUALIFIER: u32 = 150;

/// Hands out a pool's names, a few hundred under each high-level qualifier.
pub struct Names {
    /// The number of the present high-level qualifier.
    qualifier_number: u32,
    /// Each pool steps through the qualifiers by the number of pools, so no two pools meet.
    step: u32,
    /// How many more names go under the present qualifier.
    names_left: u32,
    /// The names under the present qualifier so far.
    taken: HashSet<String>,
}

impl Names {
    pub fn new(pool: u32, pools: u32) -> Self {
        Self {
            qualifier_number: pool,
            step: pools,
            names_left: NAMES_UNDER_FIRST_QUALIFIER,
            taken: HashSet::new(),
        }
    }

    /// A new name that ends in `kind`. It leaves room for one more qualifier.
    pub fn next(&mut self, kind: &str, random: &mut Random) -> String {
        if self.names_left == 0 {
            self.start_next_qualifier(random);
        }
        self.names_left -= 1;
        let qualifier = high_level_qualifier(self.qualifier_number);
        // There are more pairs of stage and subject than names under a qualifier, so this ends.
        loop {
            let stage = random.pick(&STAGES);
            let subject = random.pick(&SUBJECTS);
            let name = format!("{qualifier}.{stage}.{subject}.{kind}");
            if self.taken.insert(name.clone()) {
                return name;
            }
        }
    }

    fn start_next_qualifier(&mut self, random: &mut Random) {
        self.qualifier_number += self.step;
        self.names_left = random.in_range(60..=280);
        self.taken.clear();
    }
}

/// An application's name, with digits after it once every application has had a turn.
fn high_level_qualifier(number: u32) -> Cow<'static, str> {
    let application = application(number);
    match number / APPLICATION_COUNT {
        0 => application.into(),
        round => format!("{application}{round:02}").into(),
    }
}

/// The name of member `number`: three letters of an application, padded with `$`, and five digits.
pub fn member(number: u32) -> String {
    let application = application(number);
    let round = number / APPLICATION_COUNT;
    format!("{application:$<3.3}{round:05}")
}

/// The applications take turns as the number rises.
fn application(number: u32) -> &'static str {
    APPLICATIONS[(number % APPLICATION_COUNT) as usize]
}
