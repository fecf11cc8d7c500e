# shellcheck shell=bash
# What the program says of its own command line, for the tests of what must agree with it.

# The commands that the program has, from their definitions.
commands() {
    sed -n 's/^const Command command_\([a-z]*\) =.*/\1/p' "${project:?}"/grader/cli/*.c | sort
}

# The options that a command accepts, from its definition and main.c's; one that takes a value ends in `=`.
accepted_options() {
    {
        awk "/^const Command command_$1 =/,/;/" "$project"/grader/cli/*.c
        grep 'common_options\[\] =' "$project/grader/cli/main.c"
    } | grep --only-matching -- '--[a-z-]*=\?' | sort
}

# The values that the program takes for an option, if they are few.
option_choices() {
    sed -n "s/.*call_choice(call, \"$1\", \"\([^\"]*\)\".*/\1/p" "$project"/grader/cli/*.c
}

# placeholder COMMAND OPTION: what the help calls the option's value.
placeholder() {
    cfgrade "$1" --help | sed -n -E "s/^  (--.*, )?$2 (\"[^\"]*\"|[^ ,]*).*/\2/p"
}

# What the help's first line calls a command's operands.
operands() {
    cfgrade "$1" --help | sed -n "1s/^Usage: cfgrade $1//p" | tr -d '[].'
}

# choices ARGUMENT...: what the program lists when one of the arguments is not among its choices.
choices() {
    exits 2 "$@"
    has 'is not one of: ' err
    sed 's/.*is not one of: //; s/, /\n/g' err | sort
}
