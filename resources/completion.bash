# Bash completion for auricle. Commands, options and choices are read from its --help.
_auricle() {
    local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} pick command=()
    [ "$COMP_CWORD" -eq 1 ] || command=("${COMP_WORDS[1]}")

    if [[ $word == -* ]]; then
        pick='s/^  \(-.,\)\?\(--[a-z0-9-]*\).*/\2/p'
    elif [ "$COMP_CWORD" -eq 1 ]; then
        pick='/^Subcommands:/,/^$/s/^  \([a-z]\+\) .*/\1/p'
    elif [[ $before =~ ^--[a-z-]+$ ]]; then
        pick="/^  $before [a-z0-9-]*|/{s/^  $before \([^ ]*\).*/\1/;y/|/ /;p}"
    else
        return
    fi
    local words
    words=$("$1" "${command[@]}" --help 2>/dev/null | sed -n "$pick")
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

# Where nothing above fits, bash offers file names.
complete -o default -F _auricle auricle
