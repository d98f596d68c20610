use regress::Regex;
use swc_core::{
    common::{
        Spanned,
        comments::{Comment, Comments},
        util::take::Take,
    },
    ecma::ast::*,
};

use crate::{
    catalogue::tables::{ABOUT_FILE, ABOUT_NEXT_STATEMENT},
    syntax::comments::ignores_next,
};

pub fn insert_prelude(
    program: &mut Program,
    prelude: Vec<ModuleItem>,
    comments: Option<impl Comments>,
) {
    let is_script = program.is_script() && prelude.iter().all(ModuleItem::is_stmt);
    let mut module = match program {
        Program::Module(module) => module.take(),
        Program::Script(Script { span, body, shebang }) => {
            let body = body.drain(..).map(ModuleItem::from).collect();
            Module { span: *span, body, shebang: shebang.take() }
        }
        _ => return,
    };
    let directives = module.body.iter().take_while(|item| is_directive(item)).count();
    if let Some(comments) = comments.filter(|_| directives == 0 && module.shebang.is_none()) {
        keep_header_first(&mut module, comments);
    }
    module.body.splice(directives..directives, prelude);
    *program = if is_script {
        let body = module.body.into_iter().filter_map(ModuleItem::stmt).collect();
        Script { span: module.span, body, shebang: module.shebang }.into()
    } else {
        module.into()
    };
}

fn is_directive(item: &ModuleItem) -> bool {
    let statement = item.as_stmt().and_then(Stmt::as_expr);
    statement.is_some_and(|own| matches!(*own.expr, Expr::Lit(Lit::Str(_))))
}

/// Moves a licence or a pragma up from the first statement, and leaves what is about it alone.
fn keep_header_first(module: &mut Module, comments: impl Comments) {
    let start = module.span.lo;
    let is_on_first = module.body.first().is_some_and(|first| first.span_lo() == start);
    let Some(mut header) = is_on_first.then(|| comments.take_leading(start)).flatten() else {
        return;
    };
    let rest = header.split_off(count_header_comments(&header));
    if !rest.is_empty() {
        comments.add_leading_comments(start, rest);
    }
    // SWC prints a module's own comments first, whatever later passes make of the imports.
    if let Some(first) = header.first() {
        module.span.lo = first.span.lo;
        comments.add_leading_comments(module.span.lo, header);
    }
}

fn count_header_comments(comments: &[Comment]) -> usize {
    let [about_file, about_statement] =
        [ABOUT_FILE, ABOUT_NEXT_STATEMENT].map(|(source, flags)| {
            let pattern = Regex::with_flags(source, flags).ok();
            move |comment: &Comment| {
                pattern.as_ref().is_some_and(|own| own.find(&comment.text).is_some())
            }
        });
    let last_about_file = comments.iter().rposition(about_file);
    let stays = |(index, comment): (usize, &Comment)| {
        ignores_next(&comment.text) || (Some(index) > last_about_file && about_statement(comment))
    };
    comments.iter().enumerate().position(stays).unwrap_or(comments.len())
}
