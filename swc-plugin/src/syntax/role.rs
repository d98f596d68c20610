//! Where an expression stands, read from the path that SWC's visitor keeps.

use swc_core::ecma::{
    ast::*,
    visit::{AstParentNodeRef as Parent, fields::*},
};

use super::node::Call;

/// The ancestors of a node, from the root down.
#[derive(Clone, Copy)]
pub struct Place<'a>(pub &'a [Parent<'a>]);

/// `receiver.name`, and where it stands.
pub struct Access<'a> {
    pub member: &'a MemberExpr,
    pub name: &'a str,
    pub place: Place<'a>,
}

/// What an expression is to its parent.
#[derive(Clone, Copy)]
pub enum Role<'a> {
    /// It is inside parentheses or a type wrapper.
    Wrapped,
    Object(&'a MemberExpr),
    Callee(Call<'a>),
    Constructor,
    Tag,
    Argument(Call<'a>),
    Unary(UnaryOp),
    Left(&'a BinExpr),
    Right(&'a BinExpr),
    Test,
    Branch,
    Discriminant,
    InSequence {
        is_last: bool,
    },
    InTemplate,
    Element(&'a ArrayLit, usize),
    PropertyValue,
    Init(&'a VarDeclarator),
    Assigned(&'a AssignExpr),
    Written,
    LoopedOver,
    /// A statement, or the first or last part of a `for`.
    Discarded,
    Returned,
    ArrowBody,
    Decorator,
    Other,
}

impl<'a> Place<'a> {
    /// The nearest parent, past the enums that only say which kind of node it holds.
    pub fn parent(self) -> Option<(&'a Parent<'a>, Self)> {
        let index = self.0.iter().rposition(|parent| !is_mere_holder(parent))?;
        Some((&self.0[index], Self(&self.0[..index])))
    }

    /// The expression that stands here, for the place of a parent.
    pub fn expr(self) -> Option<&'a Expr> {
        self.0
            .iter()
            .rev()
            .take_while(|parent| is_mere_holder(parent))
            .find_map(|parent| if let Parent::Expr(expr, _) = parent { Some(*expr) } else { None })
    }

    /// The role, and the place of the parent.
    pub fn step(self) -> (Role<'a>, Self) {
        self.parent().map_or((Role::Other, self), |(parent, place)| (role_in(parent), place))
    }

    /// The same for the outermost of the parentheses and type wrappers around the expression.
    pub fn outer(self) -> (Role<'a>, Self) {
        self.outside_wrappers().step()
    }

    pub fn outside_wrappers(mut self) -> Self {
        while let (Role::Wrapped, place) = self.step() {
            self = place;
        }
        self
    }

    /// For an argument of a call.
    pub fn argument_index(self) -> Option<usize> {
        match self.parent()?.0 {
            Parent::CallExpr(_, CallExprField::Args(index))
            | Parent::OptCall(_, OptCallField::Args(index)) => Some(*index),
            _ => None,
        }
    }

    /// Each ancestor with its own place, nearest first.
    pub fn ancestors(self) -> impl Iterator<Item = (&'a Parent<'a>, Self)> {
        self.0.iter().enumerate().rev().map(move |(index, parent)| (parent, Self(&self.0[..index])))
    }

    /// Whether a name here may be a property of an object, which other code can set.
    pub fn may_hide_names(self) -> bool {
        self.0.iter().any(|parent| {
            matches!(
                parent,
                Parent::WithStmt(..) | Parent::TsModuleBlock(..) | Parent::TsEnumDecl(..)
            )
        })
    }

    /// Whether a `try` in the same function would catch what this throws.
    pub fn is_in_try(self) -> bool {
        let mut around = self.0.iter().rev().take_while(|parent| !is_function(parent));
        around.any(|parent| matches!(parent, Parent::TryStmt(_, TryStmtField::Block)))
    }

    /// Before `a().b()`, a comment would be taken for the outer call's.
    pub fn can_be_marked_pure(self) -> bool {
        !matches!(self.outer().0, Role::Object(_) | Role::Callee(_) | Role::Constructor | Role::Tag)
    }

    pub fn is_in_function(self) -> bool {
        self.0.iter().any(is_function)
    }
}

pub fn is_function(parent: &Parent) -> bool {
    matches!(parent, Parent::Function(..) | Parent::ArrowExpr(..) | Parent::Constructor(..))
}

fn is_mere_holder(parent: &Parent) -> bool {
    match parent {
        Parent::ExprOrSpread(argument, _) => argument.spread.is_none(),
        _ => matches!(
            parent,
            Parent::Expr(..)
                | Parent::FnExpr(..)
                | Parent::Callee(..)
                | Parent::OptChainExpr(..)
                | Parent::OptChainBase(..)
                | Parent::ArrowFunctionBody(..)
                | Parent::VarDeclOrExpr(..)
                | Parent::AssignTarget(..)
                | Parent::AssignTargetPat(..)
                | Parent::SimpleAssignTarget(..)
                | Parent::Prop(..)
                | Parent::PropOrSpread(..)
                | Parent::Pat(_, PatField::Object)
        ),
    }
}

fn role_in<'a>(parent: &Parent<'a>) -> Role<'a> {
    match *parent {
        Parent::ParenExpr(..)
        | Parent::TsAsExpr(..)
        | Parent::TsConstAssertion(..)
        | Parent::TsInstantiation(..)
        | Parent::TsNonNullExpr(..)
        | Parent::TsSatisfiesExpr(..)
        | Parent::TsTypeAssertion(..) => Role::Wrapped,
        Parent::MemberExpr(member, MemberExprField::Obj) => Role::Object(member),
        Parent::CallExpr(call, CallExprField::Callee) => {
            Call::plain(call).map_or(Role::Other, Role::Callee)
        }
        Parent::CallExpr(call, _) => Call::plain(call).map_or(Role::Other, Role::Argument),
        Parent::OptCall(call, OptCallField::Callee) => Role::Callee(Call::optional(call)),
        Parent::OptCall(call, _) => Role::Argument(Call::optional(call)),
        Parent::NewExpr(_, NewExprField::Callee) => Role::Constructor,
        Parent::TaggedTpl(_, TaggedTplField::Tag) => Role::Tag,
        Parent::UnaryExpr(unary, _) => Role::Unary(unary.op),
        Parent::BinExpr(binary, BinExprField::Left) => Role::Left(binary),
        Parent::BinExpr(binary, _) => Role::Right(binary),
        Parent::CondExpr(_, CondExprField::Test)
        | Parent::ForStmt(_, ForStmtField::Test)
        | Parent::IfStmt(..)
        | Parent::WhileStmt(..)
        | Parent::DoWhileStmt(..)
        | Parent::SwitchCase(..) => Role::Test,
        Parent::CondExpr(..) => Role::Branch,
        Parent::SwitchStmt(..) => Role::Discriminant,
        Parent::SeqExpr(sequence, SeqExprField::Exprs(index)) => {
            Role::InSequence { is_last: index + 1 == sequence.exprs.len() }
        }
        Parent::Tpl(..) => Role::InTemplate,
        Parent::ArrayLit(array, ArrayLitField::Elems(index)) => Role::Element(array, index),
        Parent::KeyValueProp(..) => Role::PropertyValue,
        Parent::VarDeclarator(declarator, VarDeclaratorField::Init) => Role::Init(declarator),
        Parent::AssignExpr(assignment, AssignExprField::Right) => Role::Assigned(assignment),
        Parent::AssignExpr(..) | Parent::UpdateExpr(..) | Parent::Pat(..) => Role::Written,
        Parent::ForOfStmt(_, ForOfStmtField::Right) => Role::LoopedOver,
        Parent::ExprStmt(..) | Parent::ForStmt(..) => Role::Discarded,
        Parent::ReturnStmt(..) => Role::Returned,
        Parent::ArrowExpr(..) => Role::ArrowBody,
        Parent::Decorator(..) => Role::Decorator,
        _ => Role::Other,
    }
}
