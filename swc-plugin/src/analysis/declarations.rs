//! Collects a file's declarations and assignments.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use swc_core::{
    atoms::Atom,
    ecma::{
        ast::*,
        visit::{Visit, VisitWith},
    },
};

use super::{
    annotations::says_string,
    outline::{Outline, Outliner},
    scope::{Bindings, Declaration, First},
    value::MOST_VALUES,
};
use crate::{
    catalogue::tables::{BARE_NAMES, GLOBAL_OBJECTS, OWNERS, SCRIPT_GLOBALS},
    syntax::node::{Call, ExprView, Named, is_module_statement, wrapped_target},
    util::source::Source,
};

pub fn bindings_of(program: &Program, source: &Source) -> Bindings {
    let outliner = Outliner { source, may_hide_names: false };
    let (bindings, passed) = Default::default();
    let mut collector =
        Collector { bindings, outliner, passed, level: Level::Top, is_in_block: false };
    program.visit_with(&mut collector);
    collector.bindings
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Top,
    Block,
    Function,
}

/// The keyword of a declaration. Parameters, functions and classes count as `Let`.
type Keyword = VarDeclKind;

struct Collector<'a> {
    bindings: Bindings,
    outliner: Outliner<'a>,
    level: Level,
    is_in_block: bool,
    passed: FxHashMap<Id, First>,
}

impl Collector<'_> {
    fn within(&mut self, level: Level, visit: impl FnOnce(&mut Self)) {
        let outer = self.level;
        self.level = if level > outer { level } else { outer };
        let was_in_block = std::mem::replace(&mut self.is_in_block, level == Level::Block);
        visit(self);
        (self.level, self.is_in_block) = (outer, was_in_block);
    }

    fn hiding_names(&mut self, level: Level, visit: impl FnOnce(&mut Self)) {
        let outer = std::mem::replace(&mut self.outliner.may_hide_names, true);
        self.within(level, visit);
        self.outliner.may_hide_names = outer;
    }

    fn declare(&mut self, name: &Ident, first: First, keyword: Keyword, says_string: bool) {
        let binding = self.bindings.by_id.entry(name.to_id()).or_default();
        let outermost = if keyword == Keyword::Var { Level::Block } else { Level::Top };
        binding.is_top_level |= self.level <= outermost;
        let is_constant = keyword == Keyword::Const;
        binding.declarations.push(Declaration {
            first,
            is_constant,
            start: name.span.lo,
            says_string,
        });
    }

    fn declare_function(&mut self, name: &Ident, own: Outline) {
        self.declare(name, First::Function(Rc::new(own)), Keyword::Let, false);
    }

    fn declare_pattern(&mut self, target: &Pat, first: First, keyword: Keyword) {
        match (target, &first) {
            (Pat::Ident(name), _) => {
                let is_string =
                    name.type_ann.as_ref().is_some_and(|own| says_string(&own.type_ann));
                self.declare(name, first, keyword, is_string);
            }
            (Pat::Object(pattern), First::Init(init, keys)) => {
                for property in &pattern.props {
                    let taken = property.name().map_or(First::Unknown, |key| {
                        First::Init(init.clone(), [&keys[..], &[Atom::from(key)]].concat())
                    });
                    self.declare_property(property, taken, keyword);
                }
            }
            _ => each_name(target, &mut |name| self.declare(name, First::Unknown, keyword, false)),
        }
    }

    fn declare_property(&mut self, property: &ObjectPatProp, taken: First, keyword: Keyword) {
        match property {
            ObjectPatProp::KeyValue(own) => self.declare_pattern(&own.value, taken, keyword),
            ObjectPatProp::Assign(own) => {
                let first = if own.value.is_none() { taken } else { First::Unknown };
                self.declare(&own.key, first, keyword, false);
            }
            ObjectPatProp::Rest(rest) => self.declare_pattern(&rest.arg, First::Unknown, keyword),
            _ => {}
        }
    }

    fn declare_parameter(&mut self, parameter: &Pat) {
        let (target, first) = match parameter {
            Pat::Rest(rest) => (&*rest.arg, Some(First::Rest)),
            Pat::Assign(own) => (&*own.left, None),
            _ => {
                (parameter, parameter.as_ident().and_then(|name| self.passed.remove(&name.to_id())))
            }
        };
        self.declare_pattern(target, first.unwrap_or(First::Unknown), Keyword::Let);
    }

    /// `fallback` is the first value of a name that has no initializer.
    fn declare_variables(&mut self, all: &[VarDeclarator], keyword: Keyword, fallback: &First) {
        for VarDeclarator { name, init, .. } in all {
            let given =
                init.as_ref().map(|init| First::Init(Rc::new(self.outliner.of(init)), Vec::new()));
            self.declare_pattern(name, given.unwrap_or_else(|| fallback.clone()), keyword);
        }
        all.visit_with(self);
    }

    /// Notes what a function that is called where it stands gets for each parameter.
    fn note_arguments(&mut self, call: Call) {
        let borrowed = call.callee.access().filter(|member| member.name() == Some("call"));
        let parameters: Vec<&Pat> = match borrowed.map_or(call.callee, |own| &own.obj).bare() {
            Expr::Fn(own) => own.function.params.iter().map(|parameter| &parameter.pat).collect(),
            Expr::Arrow(own) => own.params.iter().collect(),
            _ => return,
        };
        for (index, parameter) in parameters.into_iter().enumerate() {
            // The first argument of `call` is the function's `this`.
            let argument = call.argument(if borrowed.is_some() { index + 1 } else { index });
            if let (Pat::Ident(name), Some(argument)) = (parameter, argument) {
                self.passed
                    .insert(name.to_id(), First::Argument(Rc::new(self.outliner.of(argument))));
            }
        }
    }

    fn note_write(&mut self, name: &Ident, assignment: Option<&AssignExpr>) {
        let writes = self.bindings.writes.entry(name.to_id()).or_default();
        if writes.len() <= MOST_VALUES {
            writes
                .push(assignment.map_or(Outline::Unknown, |own| self.outliner.of_assignment(own)));
        }
    }
}

impl Visit for Collector<'_> {
    fn visit_ts_type(&mut self, _: &TsType) {}

    fn visit_stmt(&mut self, statement: &Stmt) {
        let visit = |this: &mut Self| statement.visit_children_with(this);
        match statement {
            Stmt::Decl(_) | Stmt::Labeled(_) => visit(self),
            Stmt::With(_) => self.hiding_names(Level::Block, visit),
            _ => self.within(Level::Block, visit),
        }
    }

    fn visit_ts_module_block(&mut self, block: &TsModuleBlock) {
        self.hiding_names(Level::Function, |this| block.visit_children_with(this));
    }

    fn visit_function(&mut self, function: &Function) {
        self.within(Level::Function, |this| function.visit_children_with(this));
    }

    fn visit_class(&mut self, class: &Class) {
        self.within(Level::Function, |this| class.visit_children_with(this));
    }

    fn visit_arrow_expr(&mut self, arrow: &ArrowExpr) {
        self.within(Level::Function, |this| {
            arrow.params.iter().for_each(|parameter| this.declare_parameter(parameter));
            arrow.visit_children_with(this);
        });
    }

    fn visit_param(&mut self, parameter: &Param) {
        self.declare_parameter(&parameter.pat);
        parameter.visit_children_with(self);
    }

    fn visit_ts_param_prop_param(&mut self, parameter: &TsParamPropParam) {
        match parameter {
            TsParamPropParam::Ident(name) => self.declare_parameter(&name.clone().into()),
            TsParamPropParam::Assign(own) => self.declare_parameter(&own.left),
            _ => {}
        }
        parameter.visit_children_with(self);
    }

    fn visit_catch_clause(&mut self, clause: &CatchClause) {
        if let Some(caught) = &clause.param {
            self.declare_pattern(caught, First::Unknown, Keyword::Let);
        }
        clause.visit_children_with(self);
    }

    fn visit_fn_expr(&mut self, function: &FnExpr) {
        if let Some(name) = &function.ident {
            self.within(Level::Block, |this| this.declare_function(name, Outline::Other));
        }
        function.visit_children_with(self);
    }

    fn visit_class_expr(&mut self, class: &ClassExpr) {
        if let Some(name) = &class.ident {
            self.within(Level::Block, |this| {
                this.declare_function(name, this.outliner.of_class(&class.class))
            });
        }
        class.visit_children_with(self);
    }

    fn visit_decl(&mut self, declaration: &Decl) {
        match declaration {
            Decl::Fn(own) if own.function.body.is_some() => {
                // In a script, SWC takes the name for this function's outside the block too, where
                // it may still be a parameter or an outer variable.
                let value = if self.is_in_block { Outline::Unknown } else { Outline::Other };
                self.declare_function(&own.ident, value)
            }
            Decl::Class(own) if !own.declare => {
                self.declare_function(&own.ident, self.outliner.of_class(&own.class))
            }
            Decl::TsEnum(own) if !own.declare => {
                self.declare(&own.id, First::Unknown, Keyword::Let, false)
            }
            Decl::TsModule(own) if let Some(name) = own.id.as_ident().filter(|_| !own.declare) => {
                self.declare(name, First::Unknown, Keyword::Let, false);
            }
            _ => {}
        }
        declaration.visit_children_with(self);
    }

    fn visit_var_decl(&mut self, variables: &VarDecl) {
        if !variables.declare {
            return self.declare_variables(&variables.decls, variables.kind, &First::Nothing);
        }
        // `declare` tells a type, and creates nothing that could hide a global.
        for VarDeclarator { name, .. } in &variables.decls {
            if !name.as_ident().is_some_and(|own| is_host_name(&own.sym)) {
                self.declare_pattern(name, First::Unknown, variables.kind);
            }
        }
    }

    fn visit_using_decl(&mut self, using: &UsingDecl) {
        self.declare_variables(&using.decls, Keyword::Let, &First::Unknown);
    }

    fn visit_for_head(&mut self, head: &ForHead) {
        match head {
            ForHead::VarDecl(own) => {
                return self.declare_variables(&own.decls, own.kind, &First::Unknown);
            }
            ForHead::Pat(target) => each_name(target, &mut |name| self.note_write(name, None)),
            _ => {}
        }
        head.visit_children_with(self);
    }

    fn visit_module_decl(&mut self, declaration: &ModuleDecl) {
        if let ModuleDecl::TsImportEquals(own) = declaration {
            self.declare(&own.id, First::Unknown, Keyword::Let, false);
        }
        self.bindings.has_module_syntax |=
            self.level == Level::Top && is_module_statement(declaration);
        declaration.visit_children_with(self);
    }

    fn visit_import_decl(&mut self, import: &ImportDecl) {
        for own in import.specifiers.iter().filter(|own| !own.is_type_only() && !import.type_only) {
            let first = First::Import { is_namespace: own.is_namespace() };
            self.declare(own.local(), first, Keyword::Const, false);
        }
    }

    fn visit_call_expr(&mut self, node: &CallExpr) {
        if let Some(call) = Call::plain(node) {
            self.note_arguments(call);
            self.bindings.calls_eval |= call.callee.bare().is_ident_ref_to("eval");
        }
        node.visit_children_with(self);
    }

    fn visit_assign_expr(&mut self, assignment: &AssignExpr) {
        match &assignment.left {
            AssignTarget::Simple(target) => {
                let plain = target.as_ident().map(|name| &name.id);
                if let Some(name) = plain.or_else(|| wrapped_target(target)?.as_ident()) {
                    self.note_write(name, Some(assignment));
                }
            }
            AssignTarget::Pat(pattern) => {
                each_name(&pattern.clone().into(), &mut |name| self.note_write(name, None));
            }
            _ => {}
        }
        assignment.visit_children_with(self);
    }

    fn visit_update_expr(&mut self, update: &UpdateExpr) {
        if let Some(name) = update.arg.bare().as_ident() {
            self.note_write(name, None);
        }
        update.visit_children_with(self);
    }
}

fn is_host_name(name: &str) -> bool {
    OWNERS.contains(&name)
        || BARE_NAMES.contains(&name)
        || GLOBAL_OBJECTS.contains(&name)
        || SCRIPT_GLOBALS.contains(&name)
}

/// Calls `visit` with each name that a pattern binds or assigns.
fn each_name(pattern: &Pat, visit: &mut dyn FnMut(&Ident)) {
    match pattern {
        Pat::Ident(name) => visit(name),
        Pat::Expr(expr) => expr.bare().as_ident().into_iter().for_each(visit),
        Pat::Assign(AssignPat { left: inner, .. }) | Pat::Rest(RestPat { arg: inner, .. }) => {
            each_name(inner, visit);
        }
        Pat::Array(array) => array.elems.iter().flatten().for_each(|part| each_name(part, visit)),
        Pat::Object(object) => {
            for property in &object.props {
                match property {
                    ObjectPatProp::Assign(own) => visit(&own.key),
                    ObjectPatProp::KeyValue(KeyValuePatProp { value: inner, .. })
                    | ObjectPatProp::Rest(RestPat { arg: inner, .. }) => each_name(inner, visit),
                    _ => {}
                }
            }
        }
        _ => {}
    }
}
