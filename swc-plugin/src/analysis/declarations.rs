use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;
use swc_core::{
    atoms::Atom,
    ecma::{
        ast::*,
        visit::{Visit, VisitWith},
    },
};

use super::{
    annotations::annotated,
    outline::Value,
    scope::{Binding, Bindings, Kind, ScopeId, TOP_LEVEL},
};
use crate::{
    catalogue::tables::{GLOBAL_OBJECTS, SCRIPT_GLOBALS},
    syntax::node::{Call, ExprView, Named, wrapped_target},
    util::source::Source,
};

/// Collects a file's declarations, and the names that are assigned.
pub struct Declarations<'a> {
    pub bindings: Bindings,
    source: &'a Source<'a>,
    /// The open scopes, each with that of its `var`s.
    open: Vec<(ScopeId, ScopeId)>,
    opened: usize,
    passed: FxHashMap<Id, Value>,
}

impl<'a> Declarations<'a> {
    pub fn new(source: &'a Source<'a>) -> Self {
        let (bindings, passed) = Default::default();
        Self { bindings, source, open: Vec::new(), opened: TOP_LEVEL, passed }
    }

    fn scopes(&self) -> (ScopeId, ScopeId) {
        self.open.last().copied().unwrap_or((TOP_LEVEL, TOP_LEVEL))
    }

    fn within(&mut self, owns_vars: bool, visit: impl FnOnce(&mut Self)) {
        self.opened += 1;
        self.open.push((self.opened, if owns_vars { self.opened } else { self.scopes().1 }));
        visit(self);
        self.open.pop();
    }

    /// None for a name that is declared twice, of which nothing is then known.
    fn declare(&mut self, name: &Ident, kind: Kind, is_var: bool) -> Option<&mut Binding> {
        let (block, function) = self.scopes();
        let binding = |kind| Binding {
            kind,
            start: name.span.lo,
            scope: if is_var { function } else { block },
            in_function: function != TOP_LEVEL,
            init: None,
            starts_as_nothing: false,
            annotation: None,
            given: None,
            source: None,
        };
        match self.bindings.by_id.entry(name.to_id()) {
            Entry::Vacant(entry) => Some(entry.insert(binding(kind))),
            Entry::Occupied(mut entry) => {
                entry.insert(binding(Kind::Unknown));
                None
            }
        }
    }

    fn declare_pattern(&mut self, target: &Pat, kind: Kind, init: Option<&Expr>, is_var: bool) {
        let value = init.map(|init| Value::of(init, self.source));
        let Pat::Ident(name) = target else { return self.declare_taken(target, value, is_var) };
        let given = self.passed.remove(&name.to_id());
        if let Some(binding) = self.declare(name, kind, is_var) {
            binding.init = value;
            binding.starts_as_nothing = init.is_some_and(Expr::is_nullish);
            binding.annotation = name.type_ann.as_ref().and_then(|own| annotated(&own.type_ann));
            binding.given = given;
        }
    }

    /// `{ a: { b } } = from` gives `b` the value `from.a.b`.
    fn declare_taken(&mut self, target: &Pat, from: Option<Value>, is_var: bool) {
        let mut declare = |name: &Ident, given| {
            if let Some(binding) = self.declare(name, Kind::Unknown, is_var) {
                binding.given = given;
            }
        };
        match target {
            Pat::Ident(name) => declare(name, from),
            Pat::Object(pattern) => {
                for property in &pattern.props {
                    self.declare_property(property, from.as_ref(), is_var);
                }
            }
            _ => each_name(target, &mut |name| declare(name, None)),
        }
    }

    fn declare_property(&mut self, property: &ObjectPatProp, from: Option<&Value>, is_var: bool) {
        // Only these keys can lead to a guess, and any other would cost a copy of `from`.
        let key = property.name().filter(|key| matches!(*key, "String" | "prototype"));
        let taken = from.map(|from| match key {
            Some(key) => Value::Member(Box::new(from.clone()), Some(Atom::from(key))),
            None => Value::Unknown,
        });
        match property {
            ObjectPatProp::KeyValue(own) => self.declare_taken(&own.value, taken, is_var),
            ObjectPatProp::Assign(AssignPatProp { key, value, .. }) => {
                let taken = taken.filter(|_| value.is_none());
                self.declare_taken(&key.clone().into(), taken, is_var);
            }
            ObjectPatProp::Rest(rest) => self.declare_taken(&rest.arg, None, is_var),
            _ => {}
        }
    }

    fn declare_parameter(&mut self, parameter: &Pat) {
        match parameter {
            Pat::Rest(rest) => self.declare_pattern(&rest.arg, Kind::Rest, None, false),
            Pat::Assign(own) => self.declare_pattern(&own.left, Kind::Variable, None, false),
            _ => self.declare_pattern(parameter, Kind::Variable, None, false),
        }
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
            let argument = call.argument(index + usize::from(borrowed.is_some()));
            if let (Pat::Ident(name), Some(argument)) = (parameter, argument) {
                self.passed.insert(name.to_id(), Value::of(argument, self.source));
            }
        }
    }

    fn note_write(&mut self, target: &Pat) {
        each_name(target, &mut |name| _ = self.bindings.written.insert(name.to_id()));
    }
}

impl Visit for Declarations<'_> {
    fn visit_ts_type(&mut self, _: &TsType) {}

    fn visit_block_stmt(&mut self, block: &BlockStmt) {
        self.within(false, |this| block.visit_children_with(this));
    }

    fn visit_ts_module_block(&mut self, block: &TsModuleBlock) {
        self.within(true, |this| block.visit_children_with(this));
    }

    fn visit_function(&mut self, function: &Function) {
        self.within(true, |this| function.visit_children_with(this));
    }

    fn visit_constructor(&mut self, constructor: &Constructor) {
        self.within(true, |this| constructor.visit_children_with(this));
    }

    fn visit_arrow_expr(&mut self, arrow: &ArrowExpr) {
        self.within(true, |this| {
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
        self.within(false, |this| {
            clause.param.iter().for_each(|caught| this.declare_taken(caught, None, false));
            clause.visit_children_with(this);
        });
    }

    fn visit_fn_expr(&mut self, function: &FnExpr) {
        function.visit_children_with(self);
        if let Some(name) = function.ident.as_ref() {
            self.within(false, |this| _ = this.declare(name, Kind::Callable, false));
        }
    }

    fn visit_class_expr(&mut self, class: &ClassExpr) {
        class.visit_children_with(self);
        if let Some(name) = class.ident.as_ref() {
            self.within(false, |this| _ = this.declare(name, Kind::Callable, false));
        }
    }

    fn visit_decl(&mut self, declaration: &Decl) {
        let named = match declaration {
            Decl::Fn(own) if own.function.body.is_some() => Some((&own.ident, Kind::Callable)),
            Decl::Class(own) if !own.declare => Some((&own.ident, Kind::Callable)),
            Decl::TsEnum(own) if !own.declare => Some((&own.id, Kind::Unknown)),
            Decl::TsModule(own) if !own.declare => own.id.as_ident().zip(Some(Kind::Unknown)),
            _ => None,
        };
        if let Some((name, kind)) = named {
            self.declare(name, kind, false);
        }
        declaration.visit_children_with(self);
    }

    fn visit_var_decl(&mut self, variables: &VarDecl) {
        let kind = if variables.kind == VarDeclKind::Const { Kind::Const } else { Kind::Variable };
        for VarDeclarator { name, init, .. } in &variables.decls {
            // `declare` tells a type, and creates nothing that could hide a global.
            if !(variables.declare && name.as_ident().is_some_and(|own| is_host_name(&own.sym))) {
                let is_var = variables.kind == VarDeclKind::Var;
                self.declare_pattern(name, kind, init.as_deref(), is_var);
            }
        }
        variables.visit_children_with(self);
    }

    fn visit_using_decl(&mut self, using: &UsingDecl) {
        for VarDeclarator { name, init, .. } in &using.decls {
            self.declare_pattern(name, Kind::Variable, init.as_deref(), false);
        }
        using.visit_children_with(self);
    }

    fn visit_module_decl(&mut self, declaration: &ModuleDecl) {
        match declaration {
            ModuleDecl::TsImportEquals(own) => _ = self.declare(&own.id, Kind::Unknown, false),
            ModuleDecl::TsExportAssignment(_) => {}
            _ => self.bindings.has_module_syntax = true,
        }
        declaration.visit_children_with(self);
    }

    fn visit_import_decl(&mut self, import: &ImportDecl) {
        for specifier in import.specifiers.iter().filter(|own| !own.is_type_only()) {
            let kind = if specifier.is_namespace() { Kind::Namespace } else { Kind::Import };
            if !import.type_only
                && let Some(binding) = self.declare(specifier.local(), kind, false)
            {
                binding.source = import.src.value.as_atom().cloned();
            }
        }
    }

    fn visit_call_expr(&mut self, node: &CallExpr) {
        if let Some(call) = Call::plain(node) {
            self.note_arguments(call);
            if call.callee.is_ident_ref_to("eval") {
                let open = self.open.iter().map(|(scope, _)| *scope);
                self.bindings.scopes_with_eval.extend(open.chain([TOP_LEVEL]));
            }
        }
        node.visit_children_with(self);
    }

    fn visit_assign_target(&mut self, target: &AssignTarget) {
        let name = match target {
            AssignTarget::Simple(SimpleAssignTarget::Ident(name)) => Some(&name.id),
            AssignTarget::Simple(other) => wrapped_target(other).and_then(Expr::as_ident),
            _ => None,
        };
        self.bindings.written.extend(name.map(Ident::to_id));
        if let AssignTarget::Pat(pattern) = target {
            self.note_write(&pattern.clone().into());
        }
        target.visit_children_with(self);
    }

    fn visit_update_expr(&mut self, update: &UpdateExpr) {
        self.bindings.written.extend(update.arg.bare().as_ident().map(Ident::to_id));
        update.visit_children_with(self);
    }

    fn visit_for_head(&mut self, head: &ForHead) {
        if let ForHead::Pat(target) = head {
            self.note_write(target);
        }
        head.visit_children_with(self);
    }
}

fn is_host_name(name: &str) -> bool {
    name == "String" || GLOBAL_OBJECTS.contains(&name) || SCRIPT_GLOBALS.contains(&name)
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
