use serde_json::Value;

use crate::{
    catalogue::{
        built_ins::look_up,
        tables::{BUILT_INS, FEATURE_NAMES, METHOD_NAMES, OPTIONS, STRING_MEMBERS},
        unicode_properties::property_named,
    },
    util::{
        error::{Result, USE_HELPER, quote, unknown_name},
        identifier::is_identifier,
        inspect::inspect,
        json::items_of,
    },
};

pub fn validate_options(options: &Value) -> Result<()> {
    let Some(entries) = options.as_object() else {
        return Err(format!("The options must be an object, not {}.", inspect(options)));
    };
    refuse_what_needs_node(options)?;
    for (name, value) in
        entries.iter().filter(|(name, _)| !["$resolved", "$sites"].contains(&name.as_str()))
    {
        let Some(expected) = look_up(OPTIONS, name) else {
            return Err(unknown_name("option", name, OPTIONS.iter().map(|(known, _)| *known)));
        };
        if !accepts(name, value) {
            return Err(format!(
                "The option \"{name}\" must be {expected}, not {}.",
                inspect(value)
            ));
        }
    }
    validate_names(options)
}

fn accepts(name: &str, value: &Value) -> bool {
    let is_strings =
        |own: &Value| own.as_array().is_some_and(|all| all.iter().all(Value::is_string));
    let is_query = |own: &Value| own.is_string() || is_strings(own);
    let is_text = |own: &Value| own.as_str().is_some_and(|text| !text.is_empty());
    let is_filter = |(key, item): (&String, &Value)| {
        (key == "include" || key == "exclude") && items_of(item).iter().all(is_text)
    };
    match name {
        "targets" => {
            is_query(value) || (value.is_object() && value.get("browsers").is_none_or(is_query))
        }
        "configPath" | "browserslistEnv" => value.is_string(),
        "ignoreBrowserslistConfig" | "beyondStrings" | "rehearse" | "debug" => value.is_boolean(),
        "include" | "exclude" => is_strings(value),
        "normalize" => value == "auto" || value == "always",
        "helpers" => value == "auto" || value == "import" || value == "inline",
        "unserved" => value == "log" || value == "error" || value == "ignore",
        "absoluteImports" => value == false,
        "arrays" => value.is_boolean() || value == "auto",
        "extensions" => value.as_object().is_some_and(|all| all.values().all(is_text)),
        "files" => value.as_object().is_some_and(|all| all.iter().all(is_filter)),
        _ => false,
    }
}

fn refuse_what_needs_node(options: &Value) -> Result<()> {
    if options["absoluteImports"] == true || options["absoluteImports"].is_string() {
        return Err(format!(
            "The option \"absoluteImports\" cannot work inside Wasm, which cannot look for \
             packages. Set helpers to \"inline\". {USE_HELPER}"
        ));
    }
    // JSON turns a regular expression into `{}`.
    let is_plain_glob = |pattern: &Value| match pattern {
        Value::Object(entries) => !entries.is_empty(),
        Value::String(glob) => {
            !["|", "+(", "@(", "!(", "?(", "*("].iter().any(|own| glob.contains(own))
        }
        _ => true,
    };
    let mut patterns =
        ["include", "exclude"].into_iter().flat_map(|key| items_of(&options["files"][key]));
    if !patterns.all(is_plain_glob) {
        return Err(format!(
            "Inside Wasm, the option \"files\" takes no regular expression and no group such as \
             @(a|b). Write a glob such as \"src/**/*.{{js,ts}}\". {USE_HELPER}"
        ));
    }
    Ok(())
}

fn validate_names(options: &Value) -> Result<()> {
    let names_in = |key| items_of(&options[key]).iter().filter_map(Value::as_str);
    for name in names_in("include") {
        validate_included(name)?;
        if names_in("exclude").any(|other| other == name) {
            return Err(format!(
                "\"{name}\" is in both include and exclude. Remove it from one of them."
            ));
        }
    }
    names_in("exclude").try_for_each(validate_excluded)?;
    let extensions = options["extensions"].as_object().into_iter().flatten();
    extensions.map(|(name, _)| name.as_str()).try_for_each(validate_extension_name)
}

fn validate_included(name: &str) -> Result<()> {
    if METHOD_NAMES.contains(&name) || property_named(name).is_some() {
        return Ok(());
    }
    if FEATURE_NAMES.split(',').any(|own| own == name) {
        return Err(format!(
            "\"{name}\" has no ponyfill here. Remove it from \"include\". Where a target lacks it, \"string-ponyfills check\" says what to do."
        ));
    }
    Err(unknown_method(name, METHOD_NAMES))
}

fn validate_excluded(item: &str) -> Result<()> {
    // "WeakRef in some-package" only silences a line of the summary.
    let name = item.split_once(" in ").map_or(item, |(own, _)| own);
    let known = || METHOD_NAMES.iter().copied().chain(FEATURE_NAMES.split(','));
    if known().any(|own| own == name) {
        return Ok(());
    }
    Err(unknown_method(name, &known().collect::<Vec<_>>()))
}

fn unknown_method(name: &str, known: &[&str]) -> String {
    // "hasOwn" is nearer to "raw" in spelling than to "Object.hasOwn".
    let ending = format!(".{}", name.rsplit('.').next().unwrap_or(name));
    let has_alike = known.iter().any(|own| own.ends_with(&ending));
    let candidates = known.iter().copied().filter(|own| !has_alike || own.ends_with(&ending));
    unknown_name("method", name, candidates)
}

fn validate_extension_name(name: &str) -> Result<()> {
    if !is_identifier(name) {
        return Err(format!(
            "The extension {} is not a valid name for a method. Use an identifier such as \"fulltrim\".",
            quote(name)
        ));
    }
    let is_served = BUILT_INS.iter().any(|row| !row.is_beyond_strings && row.name == name);
    if is_served || STRING_MEMBERS.contains(&name) {
        return Err(format!(
            "The extension \"{name}\" is a built-in member of strings. Give yours another name."
        ));
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn knows_a_value_for_each_option_of_the_table() {
        let values = serde_json::json!([false, "auto", "log", [], {}]);
        for (name, _) in OPTIONS {
            assert!(items_of(&values).iter().any(|value| accepts(name, value)), "{name}");
        }
    }
}
