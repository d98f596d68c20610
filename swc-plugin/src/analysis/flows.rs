//! Where a value goes next from the place where it stands. SWC's visitor knows a node's place only
//! while it is there, so one walk notes the steps from every place.

use rustc_hash::FxHashMap;
use swc_core::{
    atoms::Atom,
    ecma::{
        ast::*,
        visit::{AstNodePath, AstParentNodeRef as Parent, VisitAstPath, VisitWithAstPath},
    },
};

use crate::{
    catalogue::tables::{SEND_FUNCTIONS, TAKE_FUNCTION_TEXT},
    syntax::{
        node::{Call, ExprView, Named, NodeId},
        role::{Place, Role},
    },
};

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Key {
    Name(Atom),
    Any,
    Item,
    /// A function holds what it returns.
    Result,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Holder {
    /// A function or a class.
    Code(NodeId),
    Expression(NodeId),
    Variable(Id),
    /// A place among the parameters of the function with this name.
    Parameter(Id, usize),
    /// A place among the parameters of a class's method.
    MethodParameter(NodeId, Key, usize),
    /// Each `this` of a class counts as one value, and so does each `this` outside all classes.
    This(Option<NodeId>),
    Text,
    /// The text of each function that the value holds is taken.
    Sent,
    /// What any `exec` is given.
    Executed,
}

/// The value is taken out of containers by `drops`, put into others by `adds`, and goes `to` a holder.
pub struct Step {
    pub drops: Vec<Key>,
    pub adds: Vec<Key>,
    pub to: Holder,
}

pub struct Flows {
    follows_containers: bool,
    steps: FxHashMap<Holder, Vec<Step>>,
}

impl Flows {
    pub fn of(program: &Program, follows_containers: bool, has_pool: bool) -> Self {
        let mut flows = Self { follows_containers, steps: FxHashMap::default() };
        if has_pool {
            flows.note(Holder::Executed, to(Holder::Text));
        }
        program.visit_with_ast_path(&mut flows, &mut AstNodePath::default());
        flows
    }

    pub fn from(&self, holder: &Holder) -> &[Step] {
        self.steps.get(holder).map_or(&[], Vec::as_slice)
    }

    fn note(&mut self, holder: Holder, mut steps: Vec<Step>) {
        if !self.follows_containers {
            steps.retain(|step| step.drops.is_empty() && step.adds.is_empty());
        }
        if !steps.is_empty() {
            self.steps.entry(holder).or_default().extend(steps);
        }
    }

    // These are kept out of the visitor's frames, of which the stack holds one for each level of nesting.
    #[inline(never)]
    fn note_expression(&mut self, node: &Expr, place: Place) {
        let holder = match node {
            Expr::Ident(name) => Holder::Variable(name.to_id()),
            Expr::Fn(own) => Holder::Code(NodeId::of(&*own.function)),
            Expr::Arrow(own) => Holder::Code(NodeId::of(own)),
            Expr::Class(own) => Holder::Code(NodeId::of(&*own.class)),
            Expr::Cond(_) | Expr::Bin(_) => Holder::Expression(NodeId::of(node)),
            _ if !self.follows_containers => return,
            Expr::This(_) => this_at(place),
            _ => Holder::Expression(NodeId::of(node)),
        };
        self.note(holder, steps_from(place));
    }

    /// For a function or a class that is no plain expression, or has a name of its own.
    #[inline(never)]
    fn note_code(&mut self, code: NodeId, place: Place) {
        let name = match place.0.last() {
            Some(Parent::FnDecl(own, _)) => Some(&own.ident),
            Some(Parent::ClassDecl(own, _)) => Some(&own.ident),
            Some(Parent::FnExpr(own, _)) => own.ident.as_ref(),
            Some(Parent::ClassExpr(own, _)) => own.ident.as_ref(),
            _ => return self.note(Holder::Code(code), of_definition(place)),
        };
        self.note(Holder::Code(code), name.map(to_variable).unwrap_or_default());
    }

    #[inline(never)]
    fn note_parameters(&mut self, function: &Ident, parameters: Vec<&Pat>, at: Place) {
        for (index, parameter) in parameters.into_iter().enumerate() {
            self.note(Holder::Parameter(function.to_id(), index), to_pattern(parameter, at));
        }
    }

    #[inline(never)]
    fn note_method(&mut self, member: &ClassMember, at: Place) {
        let (key, parameters) = match member {
            ClassMember::Method(own) => (&own.key, patterns_of(&own.function)),
            ClassMember::ClassProp(ClassProp { key, value: Some(value), .. }) => {
                (key, parameters_of(value))
            }
            _ => return,
        };
        let Some(class) = class_at(at) else { return };
        for (index, parameter) in parameters.into_iter().enumerate() {
            let holder = Holder::MethodParameter(class, named(key.name()), index);
            self.note(holder, to_pattern(parameter, at));
        }
    }
}

impl VisitAstPath for Flows {
    fn visit_ts_type<'ast: 'p, 'p>(&mut self, _: &'ast TsType, _: &mut AstNodePath<'p>) {}

    fn visit_expr<'ast: 'p, 'p>(&mut self, node: &'ast Expr, path: &mut AstNodePath<'p>) {
        self.note_expression(node, Place(path));
        node.visit_children_with_ast_path(self, path);
    }

    fn visit_function<'ast: 'p, 'p>(&mut self, node: &'ast Function, path: &mut AstNodePath<'p>) {
        self.note_code(NodeId::of(node), Place(path));
        node.visit_children_with_ast_path(self, path);
    }

    fn visit_class<'ast: 'p, 'p>(&mut self, node: &'ast Class, path: &mut AstNodePath<'p>) {
        self.note_code(NodeId::of(node), Place(path));
        node.visit_children_with_ast_path(self, path);
    }

    fn visit_class_member<'ast: 'p, 'p>(
        &mut self,
        node: &'ast ClassMember,
        path: &mut AstNodePath<'p>,
    ) {
        self.note_method(node, Place(path));
        node.visit_children_with_ast_path(self, path);
    }

    fn visit_prop<'ast: 'p, 'p>(&mut self, node: &'ast Prop, path: &mut AstNodePath<'p>) {
        if let (Prop::Shorthand(name), Some((_, object))) = (node, Place(path).parent()) {
            let key = Key::Name(name.sym.clone());
            self.note(Holder::Variable(name.to_id()), inside(&[key], on_to(object)));
        }
        node.visit_children_with_ast_path(self, path);
    }

    fn visit_import_decl<'ast: 'p, 'p>(&mut self, node: &'ast ImportDecl, _: &mut AstNodePath<'p>) {
        if node.src.value.as_str().is_some_and(|package| SEND_FUNCTIONS.contains(&package)) {
            for own in &node.specifiers {
                self.note(Holder::Parameter(own.local().to_id(), 0), to(Holder::Sent));
            }
        }
    }

    fn visit_fn_decl<'ast: 'p, 'p>(&mut self, node: &'ast FnDecl, path: &mut AstNodePath<'p>) {
        self.note_parameters(&node.ident, patterns_of(&node.function), Place(path));
        node.visit_children_with_ast_path(self, path);
    }

    fn visit_var_declarator<'ast: 'p, 'p>(
        &mut self,
        node: &'ast VarDeclarator,
        path: &mut AstNodePath<'p>,
    ) {
        if let Some((name, value)) = node.name.as_ident().zip(node.init.as_deref()) {
            self.note_parameters(name, parameters_of(value), Place(path));
        }
        node.visit_children_with_ast_path(self, path);
    }
}

fn to(holder: Holder) -> Vec<Step> {
    vec![Step { drops: Vec::new(), adds: Vec::new(), to: holder }]
}

fn to_variable(name: &Ident) -> Vec<Step> {
    to(Holder::Variable(name.to_id()))
}

/// To the expression at the place of a parent.
fn on_to(place: Place) -> Vec<Step> {
    place.expr().map(|own| to(Holder::Expression(NodeId::of(own)))).unwrap_or_default()
}

fn after(drops: &[Key], mut steps: Vec<Step>) -> Vec<Step> {
    steps.iter_mut().for_each(|step| step.drops = [drops, &step.drops].concat());
    steps
}

fn inside(adds: &[Key], mut steps: Vec<Step>) -> Vec<Step> {
    steps.iter_mut().for_each(|step| step.adds.extend_from_slice(adds));
    steps
}

fn named(name: Option<&str>) -> Key {
    name.map_or(Key::Any, |own| Key::Name(own.into()))
}

/// None for a private name.
fn key_of(member: &MemberExpr) -> Option<Key> {
    (!member.prop.is_private_name()).then(|| named(member.name()))
}

/// The function or the class that an ancestor is.
pub fn code_of(node: &Parent) -> Option<NodeId> {
    match *node {
        Parent::Function(own, _) => Some(NodeId::of(own)),
        Parent::ArrowExpr(own, _) => Some(NodeId::of(own)),
        Parent::Class(own, _) => Some(NodeId::of(own)),
        _ => None,
    }
}

fn class_at(place: Place) -> Option<NodeId> {
    place.0.iter().rev().find(|parent| matches!(parent, Parent::Class(..))).and_then(code_of)
}

fn this_at(place: Place) -> Holder {
    Holder::This(class_at(place))
}

fn steps_from(place: Place) -> Vec<Step> {
    let (role, parent) = place.outer();
    match role {
        Role::Object(member) => of_object(member, parent),
        Role::Left(own) | Role::Right(own) if own.op.may_short_circuit() => on_to(parent),
        Role::Left(own) | Role::Right(own) if own.op == op!(bin, "+") => to(Holder::Text),
        Role::Branch => on_to(parent),
        Role::InTemplate if !is_read_by_tag(parent) => to(Holder::Text),
        Role::Argument(call) => of_argument(call, place, parent),
        Role::Callee(_) => after(&[Key::Result], on_to(parent)),
        Role::Element(..) => inside(&[Key::Item], on_to(parent)),
        Role::Init(declarator) => to_pattern(&declarator.name, parent),
        Role::Assigned(assignment) => to_assigned(&assignment.left, parent),
        Role::Returned | Role::ArrowBody => {
            let owner = place.0.iter().rev().find_map(code_of);
            inside(&[Key::Result], owner.map(Holder::Code).map(to).unwrap_or_default())
        }
        _ => of_definition(place),
    }
}

/// For the value of a property, a method or a field, and for the other parents that have no role.
fn of_definition(place: Place) -> Vec<Step> {
    let of_class = |key: &PropName| {
        let Some(class) = class_at(place) else { return Vec::new() };
        let steps = [Holder::This(Some(class)), Holder::Code(class)].into_iter().flat_map(to);
        key.name().map(|name| inside(&[named(Some(name))], steps.collect())).unwrap_or_default()
    };
    match place.outside_wrappers().parent() {
        Some((
            Parent::KeyValueProp(KeyValueProp { key, .. }, _)
            | Parent::MethodProp(MethodProp { key, .. }, _),
            property,
        )) => {
            let object = property.parent().map(|(_, own)| on_to(own));
            inside(&[named(key.name())], object.unwrap_or_default())
        }
        Some((Parent::ClassMethod(own, _), _)) if own.kind == MethodKind::Method => {
            of_class(&own.key)
        }
        Some((Parent::ClassProp(own, _), _)) => of_class(&own.key),
        Some((Parent::NewExpr(own, _), _)) if own.callee.last_name() == Some("Blob") => {
            to(Holder::Text)
        }
        Some((Parent::ForOfStmt(own, _), outer)) => after(&[Key::Item], to_loop(&own.left, outer)),
        _ => Vec::new(),
    }
}

fn of_object(member: &MemberExpr, place: Place) -> Vec<Step> {
    if matches!(member.name(), Some("toString" | "join")) {
        return to(Holder::Text);
    }
    let mut steps = key_of(member).map(|key| after(&[key], on_to(place))).unwrap_or_default();
    // `list.map(callback)` and its like.
    if let Role::Callee(call) = place.outer().0
        && let Some(callback) = call.argument(0)
    {
        steps.extend(after(&[Key::Item], to_parameter(callback, 0, place)));
    }
    steps
}

fn of_argument(call: Call, argument: Place, place: Place) -> Vec<Step> {
    let name = call.callee.last_name().unwrap_or_default();
    let member = call.callee.bare().access();
    let owner = member.and_then(|own| own.obj.last_name()).unwrap_or_default();
    let is_listed = |row: &&str| *row == name || row.split_once('.') == Some((owner, name));
    if SEND_FUNCTIONS.contains(&name) {
        return to(Holder::Sent);
    }
    if TAKE_FUNCTION_TEXT.iter().any(is_listed) {
        return to(Holder::Text);
    }
    let mut steps = match (owner, name, member) {
        ("Object", "values", _) => after(&[Key::Any], inside(&[Key::Item], on_to(place))),
        ("Object", "entries", _) => {
            after(&[Key::Any], inside(&[Key::Item, Key::Item], on_to(place)))
        }
        (_, "push", Some(own)) => inside(&[Key::Item], to_expression(&own.obj, place)),
        _ => {
            let index = argument.outside_wrappers().argument_index();
            let class = member.filter(|own| own.obj.bare().is_this()).and_then(|_| class_at(place));
            match (index, class) {
                (Some(index), Some(class)) => {
                    to(Holder::MethodParameter(class, named(Some(name)), index))
                }
                (Some(index), None) => to_parameter(call.callee, index, place),
                (None, _) => Vec::new(),
            }
        }
    };
    if name == "exec" {
        steps.extend(to(Holder::Executed));
    }
    steps
}

fn patterns_of(function: &Function) -> Vec<&Pat> {
    function.params.iter().map(|own| &own.pat).collect()
}

fn parameters_of(function: &Expr) -> Vec<&Pat> {
    match function.bare() {
        Expr::Arrow(own) => own.params.iter().collect(),
        Expr::Fn(own) => patterns_of(&own.function),
        _ => Vec::new(),
    }
}

/// `callee` is a function, or the name of one of the file's own.
fn to_parameter(callee: &Expr, index: usize, at: Place) -> Vec<Step> {
    match callee.bare().as_ident() {
        Some(name) if name.sym == "String" => to(Holder::Text),
        Some(name) => to(Holder::Parameter(name.to_id(), index)),
        None => parameters_of(callee).get(index).map(|own| to_pattern(own, at)).unwrap_or_default(),
    }
}

fn to_loop(head: &ForHead, at: Place) -> Vec<Step> {
    match head {
        ForHead::VarDecl(own) => {
            own.decls.iter().flat_map(|one| to_pattern(&one.name, at)).collect()
        }
        ForHead::Pat(own) => to_pattern(own, at),
        _ => Vec::new(),
    }
}

fn to_assigned(target: &AssignTarget, at: Place) -> Vec<Step> {
    match target {
        AssignTarget::Simple(SimpleAssignTarget::Ident(name)) => to_variable(name),
        AssignTarget::Simple(SimpleAssignTarget::Member(member)) => to_member(member, at),
        AssignTarget::Pat(AssignTargetPat::Array(list)) => to_items(list, at),
        AssignTarget::Pat(AssignTargetPat::Object(object)) => to_properties(object, at),
        _ => Vec::new(),
    }
}

fn to_pattern(target: &Pat, at: Place) -> Vec<Step> {
    match target {
        Pat::Ident(name) => to_variable(name),
        Pat::Assign(own) => to_pattern(&own.left, at),
        Pat::Expr(own) => to_expression(own, at),
        Pat::Array(list) => to_items(list, at),
        Pat::Object(object) => to_properties(object, at),
        _ => Vec::new(),
    }
}

fn to_items(list: &ArrayPat, at: Place) -> Vec<Step> {
    after(&[Key::Item], list.elems.iter().flatten().flat_map(|own| to_pattern(own, at)).collect())
}

fn to_properties(object: &ObjectPat, at: Place) -> Vec<Step> {
    let to_property = |property: &ObjectPatProp| match property {
        ObjectPatProp::KeyValue(own) => to_pattern(&own.value, at),
        ObjectPatProp::Assign(own) => to_variable(&own.key),
        _ => Vec::new(),
    };
    object.props.iter().flat_map(|own| after(&[named(own.name())], to_property(own))).collect()
}

fn to_expression(target: &Expr, at: Place) -> Vec<Step> {
    match target.bare() {
        Expr::Ident(name) => to_variable(name),
        Expr::This(_) => to(this_at(at)),
        other => other.access().map(|member| to_member(member, at)).unwrap_or_default(),
    }
}

fn to_member(member: &MemberExpr, at: Place) -> Vec<Step> {
    key_of(member).map(|key| inside(&[key], to_expression(&member.obj, at))).unwrap_or_default()
}

/// A tag is given the function itself, as styled-components' is. `String.raw` alone takes its text.
fn is_read_by_tag(template: Place) -> bool {
    matches!(template.0.last(), Some(Parent::TaggedTpl(own, _)) if own.tag.access().and_then(Named::name) != Some("raw"))
}
