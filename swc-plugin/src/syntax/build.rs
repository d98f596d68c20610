//! New nodes. None has a position, and SWC's last pass adds the parentheses that they need.

use swc_core::{atoms::Wtf8Atom, common::DUMMY_SP, ecma::ast::*};

pub fn text(value: impl Into<Wtf8Atom>) -> Box<Expr> {
    Str { span: DUMMY_SP, value: value.into(), raw: None }.into()
}

pub fn number(value: f64) -> Box<Expr> {
    Number { span: DUMMY_SP, value, raw: None }.into()
}

pub fn boolean(value: bool) -> Box<Expr> {
    Bool { span: DUMMY_SP, value }.into()
}

pub fn array(items: Vec<Box<Expr>>) -> Box<Expr> {
    let elems = items.into_iter().map(|item| Some(item.into())).collect();
    ArrayLit { span: DUMMY_SP, elems }.into()
}

pub fn object<'a>(entries: impl Iterator<Item = (&'a str, Box<Expr>)>) -> Box<Expr> {
    let property =
        |(key, value)| Prop::from(KeyValueProp { key: IdentName::from(key).into(), value });
    ObjectLit { span: DUMMY_SP, props: entries.map(|entry| property(entry).into()).collect() }
        .into()
}

pub fn unary(op: UnaryOp, arg: Box<Expr>) -> Box<Expr> {
    UnaryExpr { span: DUMMY_SP, op, arg }.into()
}

pub fn binary(left: Box<Expr>, op: BinaryOp, right: Box<Expr>) -> Box<Expr> {
    BinExpr { span: DUMMY_SP, op, left, right }.into()
}

pub fn conditional(test: Box<Expr>, cons: Box<Expr>, alt: Box<Expr>) -> Box<Expr> {
    CondExpr { span: DUMMY_SP, test, cons, alt }.into()
}

pub fn assignment(name: Ident, right: Box<Expr>) -> Box<Expr> {
    AssignExpr { span: DUMMY_SP, op: AssignOp::Assign, left: name.into(), right }.into()
}

pub fn member(obj: Box<Expr>, name: &str) -> Box<Expr> {
    MemberExpr { span: DUMMY_SP, obj, prop: IdentName::from(name).into() }.into()
}

/// `object["name"]`, which property mangling and ES3's reserved words both leave alone.
pub fn quoted_member(obj: Box<Expr>, name: &str) -> Box<Expr> {
    let prop = ComputedPropName { span: DUMMY_SP, expr: text(name) }.into();
    MemberExpr { span: DUMMY_SP, obj, prop }.into()
}

pub fn call(callee: Box<Expr>, values: Vec<Box<Expr>>) -> Box<Expr> {
    let args = values.into_iter().map(ExprOrSpread::from).collect();
    CallExpr { callee: Callee::Expr(callee), args, ..Default::default() }.into()
}

pub fn optional_call(callee: Box<Expr>, value: Box<Expr>) -> Box<Expr> {
    let call = OptCall { callee, args: vec![value.into()], ..Default::default() };
    OptChainExpr { span: DUMMY_SP, optional: true, base: Box::new(call.into()) }.into()
}

pub fn method_call(object: Box<Expr>, name: &str, values: Vec<Box<Expr>>) -> Box<Expr> {
    call(member(object, name), values)
}

pub fn variable(name: Ident, init: Option<Box<Expr>>) -> Stmt {
    let declarator = VarDeclarator { span: DUMMY_SP, name: name.into(), init, definite: false };
    VarDecl { kind: VarDeclKind::Var, decls: vec![declarator], ..Default::default() }.into()
}

pub fn default_import(local: Ident, specifier: &str) -> ModuleItem {
    let declaration = ImportDecl {
        span: DUMMY_SP,
        specifiers: vec![ImportDefaultSpecifier { span: DUMMY_SP, local }.into()],
        src: Box::new(specifier.into()),
        type_only: false,
        with: None,
        phase: ImportPhase::Evaluation,
    };
    ModuleDecl::Import(declaration).into()
}
