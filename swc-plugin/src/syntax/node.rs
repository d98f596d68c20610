//! One view of the forms that SWC's tree has for the same thing.

use swc_core::{atoms::Wtf8Atom, ecma::ast::*};

use crate::util::identifier::is_identifier;

/// Tells an expression from all others until the tree is changed. Spans cannot, as passes copy them.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NodeId(usize);

impl NodeId {
    pub fn of<Node>(node: &Node) -> Self {
        Self(std::ptr::from_ref(node).addr())
    }
}

/// A call, optional or not, of something other than `super` and `import`.
#[derive(Clone, Copy)]
pub struct Call<'a> {
    pub callee: &'a Expr,
    pub args: &'a [ExprOrSpread],
}

impl<'a> Call<'a> {
    pub fn plain(call: &'a CallExpr) -> Option<Self> {
        Some(Self { callee: call.callee.as_expr()?, args: &call.args })
    }

    pub fn optional(call: &'a OptCall) -> Self {
        Self { callee: &call.callee, args: &call.args }
    }

    /// A call or a `new`.
    pub fn or_new(node: &'a Expr) -> Option<Self> {
        match node {
            Expr::New(own) => Some(Self { callee: &own.callee, args: own.args.as_deref()? }),
            _ => node.invocation(),
        }
    }

    /// None for a spread too.
    pub fn argument(self, index: usize) -> Option<&'a Expr> {
        self.args.get(index).filter(|argument| argument.spread.is_none()).map(|one| &*one.expr)
    }

    /// The `b` of `a.b()`.
    pub fn method(self) -> Option<&'a str> {
        self.callee.access()?.name()
    }
}

pub trait ExprView {
    /// What is inside parentheses or a type wrapper.
    fn wrapped(&self) -> Option<&Expr>;
    fn bare(&self) -> &Expr;
    /// A member access, optional or not.
    fn access(&self) -> Option<&MemberExpr>;
    fn invocation(&self) -> Option<Call<'_>>;
    /// The text of a string literal, or of a template without substitutions.
    fn literal(&self) -> Option<&Wtf8Atom>;
    fn literal_text(&self) -> Option<&str>;
    /// The `b` of `b` and of `a.b`.
    fn last_name(&self) -> Option<&str>;
    fn is_nullish(&self) -> bool;
    fn is_optional_link(&self) -> bool;
    /// `process.env.MODE` as text, and its first name, which `import.meta` lacks.
    fn dotted_path(&self) -> Option<(String, Option<&Ident>)>;
}

impl ExprView for Expr {
    fn wrapped(&self) -> Option<&Expr> {
        match self {
            Expr::Paren(ParenExpr { expr, .. })
            | Expr::TsAs(TsAsExpr { expr, .. })
            | Expr::TsConstAssertion(TsConstAssertion { expr, .. })
            | Expr::TsInstantiation(TsInstantiation { expr, .. })
            | Expr::TsNonNull(TsNonNullExpr { expr, .. })
            | Expr::TsSatisfies(TsSatisfiesExpr { expr, .. })
            | Expr::TsTypeAssertion(TsTypeAssertion { expr, .. }) => Some(expr),
            _ => None,
        }
    }

    fn bare(&self) -> &Expr {
        std::iter::successors(Some(self), |expr| expr.wrapped()).last().unwrap_or(self)
    }

    fn access(&self) -> Option<&MemberExpr> {
        match self {
            Expr::OptChain(chain) => chain.base.as_member(),
            _ => self.as_member(),
        }
    }

    fn invocation(&self) -> Option<Call<'_>> {
        match self {
            Expr::OptChain(chain) => chain.base.as_call().map(Call::optional),
            _ => Call::plain(self.as_call()?),
        }
    }

    fn literal(&self) -> Option<&Wtf8Atom> {
        match self.bare() {
            Expr::Lit(Lit::Str(text)) => Some(&text.value),
            Expr::Tpl(template) if template.exprs.is_empty() => {
                template.quasis.first()?.cooked.as_ref()
            }
            _ => None,
        }
    }

    fn literal_text(&self) -> Option<&str> {
        self.literal()?.as_str()
    }

    fn last_name(&self) -> Option<&str> {
        let node = self.bare();
        node.as_ident().map(|own| &*own.sym).or_else(|| node.access()?.name())
    }

    fn is_nullish(&self) -> bool {
        match self.bare() {
            Expr::Lit(Lit::Null(_)) | Expr::Unary(UnaryExpr { op: UnaryOp::Void, .. }) => true,
            other => other.is_ident_ref_to("undefined"),
        }
    }

    fn is_optional_link(&self) -> bool {
        self.as_opt_chain().is_some_and(|chain| chain.optional)
    }

    fn dotted_path(&self) -> Option<(String, Option<&Ident>)> {
        // No `define` has a longer key, so past this the call keeps its plain guard.
        const MOST_LENGTH: usize = 200;
        let mut tail = String::new();
        let mut node = self.bare();
        while let Some(member) = node.access() {
            let name = member.name().filter(|name| is_identifier(name))?;
            if node.is_optional_link() || tail.len() > MOST_LENGTH {
                return None;
            }
            tail = format!(".{name}{tail}");
            node = member.obj.bare();
        }
        match node {
            Expr::Ident(root) => Some((format!("{}{tail}", root.sym), Some(root))),
            Expr::MetaProp(MetaPropExpr { kind: MetaPropKind::ImportMeta, .. }) => {
                Some((format!("import.meta{tail}"), None))
            }
            _ => None,
        }
    }
}

/// The name that a member access or a property has, if the source spells it out.
pub trait Named {
    fn name(&self) -> Option<&str>;
}

impl Named for MemberExpr {
    fn name(&self) -> Option<&str> {
        match &self.prop {
            MemberProp::Ident(name) => Some(&name.sym),
            other => other.as_computed()?.expr.literal_text(),
        }
    }
}

impl Named for SuperPropExpr {
    fn name(&self) -> Option<&str> {
        match &self.prop {
            SuperProp::Ident(name) => Some(&name.sym),
            other => other.as_computed()?.expr.literal_text(),
        }
    }
}

impl Named for PropName {
    fn name(&self) -> Option<&str> {
        match self {
            PropName::Ident(name) => Some(&name.sym),
            PropName::Str(text) => text.value.as_str(),
            other => other.as_computed()?.expr.literal_text(),
        }
    }
}

impl Named for Prop {
    fn name(&self) -> Option<&str> {
        match self {
            Prop::Shorthand(name) => Some(&name.sym),
            Prop::KeyValue(KeyValueProp { key, .. })
            | Prop::Method(MethodProp { key, .. })
            | Prop::Getter(GetterProp { key, .. }) => key.name(),
            _ => None,
        }
    }
}

impl Named for ObjectPatProp {
    fn name(&self) -> Option<&str> {
        match self {
            ObjectPatProp::KeyValue(property) => property.key.name(),
            other => Some(&other.as_assign()?.key.sym),
        }
    }
}

/// The expression inside the parentheses or the cast of `(a as T) = b`.
pub fn wrapped_target(target: &SimpleAssignTarget) -> Option<&Expr> {
    match target {
        SimpleAssignTarget::Paren(ParenExpr { expr, .. })
        | SimpleAssignTarget::TsAs(TsAsExpr { expr, .. })
        | SimpleAssignTarget::TsNonNull(TsNonNullExpr { expr, .. })
        | SimpleAssignTarget::TsSatisfies(TsSatisfiesExpr { expr, .. })
        | SimpleAssignTarget::TsTypeAssertion(TsTypeAssertion { expr, .. }) => Some(expr.bare()),
        _ => None,
    }
}

/// All that comes before a link. None for what is no link.
pub fn before(link: &Expr) -> Option<&Expr> {
    match link {
        Expr::TsNonNull(_) | Expr::TsInstantiation(_) => link.wrapped(),
        _ => link.access().map(|member| &*member.obj).or(link.invocation().map(|call| call.callee)),
    }
}

pub fn is_module_statement(declaration: &ModuleDecl) -> bool {
    match declaration {
        ModuleDecl::Import(ImportDecl { type_only, .. })
        | ModuleDecl::ExportNamed(NamedExport { type_only, .. })
        | ModuleDecl::ExportAll(ExportAll { type_only, .. }) => !type_only,
        ModuleDecl::ExportDecl(own) => !own.decl.is_ts_interface() && !own.decl.is_ts_type_alias(),
        ModuleDecl::ExportDefaultDecl(_) | ModuleDecl::ExportDefaultExpr(_) => true,
        _ => false,
    }
}
