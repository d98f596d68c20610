use swc_core::ecma::ast::Ident;

pub fn is_identifier(name: &str) -> bool {
    let mut letters = name.chars();
    letters.next().is_some_and(Ident::is_valid_start) && letters.all(Ident::is_valid_continue)
}
