use crate::{
    analysis::{
        analyze_file::Analysis,
        installed_methods::Install,
        value::{Resolved, Value},
    },
    catalogue::tables::{ARRAY_DOUBT, INSTALLED_DOUBT},
    config::rules::Guard,
};

pub type Doubt = Option<&'static str>;

/// The guards that a site needs. With a `doubt`, they are withheld, and the site is reported.
#[derive(Default)]
pub struct Verdict<'r> {
    pub guards: Vec<&'r Guard>,
    pub doubt: Doubt,
}

/// The guards that a receiver may need, and whether the source shows it to need one of them.
pub struct Need<'r> {
    /// A value of the receiver that has such a built-in on a current engine.
    pub owner: Option<Value>,
    pub guards: Vec<&'r Guard>,
}

impl<'r> Need<'r> {
    /// Only certainty rules a guard out, or that the receiver has been through it already.
    pub fn of(receiver: &Resolved, mut guards: Vec<&'r Guard>) -> Self {
        let mut owner = None;
        guards.retain(|Guard { row, .. }| {
            let mark = row.helper.mark.unwrap_or_default();
            let bare = || receiver.present().filter(|value| !value.guards.contains(&mark));
            let own = bare().find(|value| value.holder() == Some(row.holder));
            owner = owner.or(own);
            let may_be_bare = bare().next().is_some() || receiver.present().next().is_none();
            own.is_some() || (!receiver.is_certain && may_be_bare)
        });
        Self { owner: owner.cloned(), guards }
    }

    /// Under `arrays: false`, what is evidently an array is reported, unless it may be a string too.
    pub fn verdict(self, doubt: Doubt) -> Verdict<'r> {
        let usable: Vec<_> = self.guards.iter().copied().filter(|guard| !guard.is_off).collect();
        if usable.is_empty() && self.owner.is_some() {
            return Verdict { guards: self.guards, doubt: Some(ARRAY_DOUBT) };
        }
        Verdict { guards: usable, doubt }
    }

    /// A file that installs a built-in must see whether the engine has it. Where it only seems to,
    /// a plain call is still guarded: that cannot be its way of asking.
    pub fn doubt_if_installed(&self, may_ask: bool, file: &Analysis) -> Doubt {
        let owner = self.owner.as_ref()?;
        let install =
            file.installs().get(owner.global().or(owner.holder())?, &self.guards.first()?.name);
        (install == Install::Surely || (install == Install::Perhaps && may_ask))
            .then_some(INSTALLED_DOUBT)
    }
}
