# This is reader.sh in fish, function for function. With -S, a function shares the variables of its caller.
# Reads the words before the cursor as the parser would, and prints what may come next.
# The author's text and the typed words are only ever compared: nothing here expands or runs them.
function _PROGRAM_complete
    set -l typed (commandline -opc)
    set -e typed[1]
    set -l token (commandline -ct | string collect)
    set -l current (string unescape -- "$token" | string collect)
    set current "$current"
    set -l index 1; set -l next 1; set -l separated 0; set -l expects 0; set -l used always
    set -l path_kind ''; set -l path_lead ''
    # Declared here, so that a user's variable of the same name is left alone.
    set -l style; set -l prefixes; set -l file_prefixes; set -l terminator; set -l abbreviates; set -l numbers; set -l forwards
    set -l holds; set -l fallback; set -l switches; set -l names; set -l folded_names; set -l owners; set -l positionals
    set -l verbs; set -l verb_from; set -l verb_to; set -l verb_abouts; set -l verb_marks; set -l verb_bans
    set -l key; set -l min; set -l max; set -l takes; set -l stops; set -l keeps; set -l resets; set -l paths; set -l split; set -l pairs
    set -l about; set -l marks; set -l bans; set -l choices; set -l choice_marks; set -l choice_bans
    set -l kind; set -l owner; set -l attached; set -l value; set -l flags; set -l run; set -l first; set -l through; set -l ends; set -l target; set -l offers
    while test $next != 0
        _PROGRAM_command $next
        set next 0; set first 1; set run
        if _PROGRAM_starts_with $file_prefixes $current
            set path_kind file; set path_lead (string sub -l 1 -- $current)
        else
            _PROGRAM_read_command
        end
    end
    set -q offers[1]; and printf '%s\n' $offers
    test -n "$path_kind"; and _PROGRAM_print_paths
end

# Asks fish for the paths that it would offer to a command that it does not know.
function _PROGRAM_print_paths -S
    set -l stem $token
    if test -n "$path_lead"
        set stem (string sub -s (math (string length -- $path_lead) + 1) -- $current | string escape -n)
        set stem (string replace -r -- '^\\\\~/' '~/' "$stem")
    end
    for found in (complete -C "_PROGRAM_unknown $stem" | string replace -r '\t.*' '')
        if test $path_kind = file; or string match -q -- '*/' $found
            printf '%s\n' $path_lead$found
        end
    end
end

function _PROGRAM_starts_with
    test -n "$argv[1]"; and test -n "$argv[2]"
    and contains -- (string sub -l 1 -- $argv[2])[1] (string split '' -- $argv[1])
end

function _PROGRAM_find_option -S
    set -l at (contains -i -- "$argv[1]" $names); and set owner $owners[$at]
end

# Sets kind. For an option, also owner, the flags before it in a cluster, and any attached value.
function _PROGRAM_classify -S
    set -l word $argv[1]
    set kind value; set attached 0; set flags
    if test $separated = 1
        return
    else if test -n "$terminator"; and test $word = $terminator
        set kind terminator
    else if test $word = --; and test $style != batch
        set kind separator
    else if _PROGRAM_starts_with $prefixes $word
        set kind option
        _PROGRAM_find_option $word; and return
        set -l parts (string split -m 1 = -- $word)
        set -q parts[2]; and set attached 1; and set value $parts[2]
        if test (string length -- $word) = 1
            set kind value
        else if not _PROGRAM_find_option $parts[1]
            _PROGRAM_classify_inexact $word $parts[1]
        end
    end
end

function _PROGRAM_classify_inexact -S
    set -l word $argv[1]
    set -l pattern ^(string escape --style=regex -- $argv[2])
    set -l letters (string split '' -- $word)
    set -l found
    set -l short
    if test $style = batch
        set found (string match -ri -- $pattern'$' $names)
    else if test $abbreviates = 1
        set found (string match -re -- $pattern $names)
    end
    if test $style = python; and not _PROGRAM_starts_with $prefixes $letters[2]; and contains -- $letters[1]$letters[2] $names
        set short $letters[1]$letters[2]
        set -a found $short
    end
    if test (count $found) = 1
        _PROGRAM_find_option $found
        set -q short[1]; and _PROGRAM_classify_cluster $letters
    else if test $style = batch
        set kind unknown
    else if set -q found[2]
        set kind ambiguous
    else if string match -q -- '* *' $word; or begin; test $numbers = 1; and string match -rq -- '^-\.?\d' $word; end
        set kind value
    else
        set kind unknown
    end
end

function _PROGRAM_classify_cluster -S
    set -l rest $argv[3..-1]
    set attached 0
    while set -q rest[1]
        if test $rest[1] = =; or not contains -- $owner (string split ' ' -- $switches)
            test $rest[1] = =; and set -e rest[1]
            set value (string join '' -- '' $rest)
            set attached 1
            return
        end
        set -a flags $owner
        _PROGRAM_find_option $argv[1]$rest[1]; or set kind unknown
        set -e rest[1]
    end
end

# Leaves the marks of the loaded argument, which was given these values. Each is kept as KEY:MARK.
function _PROGRAM_use -S
    set -l stale (string split -n ' ' -- $resets)
    test $keeps = 1; or set -a stale $key
    for each in $stale
        set used (string match -v -- "$each:*" $used)
    end
    set -a used $key:(string split -n ' ' -- $marks)
    set -q choice_marks[1]; and set -q argv[1]; or return 0
    test -n "$split"; and set argv (string split -- $split $argv)
    for each in $argv
        set -l at (contains -i -- $each $choices); and set -a used $key:(string split -n ' ' -- $choice_marks[$at])
    end
end

function _PROGRAM_is_banned -S
    test -n "$argv[1]"; and string match -rq -- '(^|:)('(string replace -a ' ' '|' -- $argv[1])')$' $used
end

# Offers the values of the loaded argument for $argv[1], the end of the current word.
function _PROGRAM_offer_values -S
    set -l items "$argv[1]"
    test -n "$split"; and set items (string split -- $split $items)
    set -l rest $items[-1]
    set -e items[-1]
    set expects 1
    if test $pairs = 1
        set rest (string split -m 1 = -- $rest)[2]
        set -q rest[1]; or return 0
    end
    set -l lead (string sub -l (math (string length -- $current) - (string length -- $rest)) -- $current)
    if test -n "$paths"; and test $path_kind != file
        set path_kind $paths; set path_lead "$lead"
    end
    set -l at 0
    for choice in $choices
        set at (math $at + 1)
        contains -- $choice $items; or _PROGRAM_is_banned $choice_bans[$at]; or set -a offers "$lead$choice"\t$about
    end
end

function _PROGRAM_offer_options -S
    set -l rows $owners
    for name in $names
        _PROGRAM_argument $rows[1]
        set -e rows[1]
        _PROGRAM_is_banned $bans; or set -a offers $name\t$about
    end
end

function _PROGRAM_offer_verbs -S
    set -l at 0
    for verb in $verbs
        set at (math $at + 1)
        if test $verb_from[$at] = $argv[1]; and not _PROGRAM_is_banned $verb_bans[$at]
            set -a offers $verb\t"$verb_abouts[$at]"
        end
    end
end

# The current word is passed on to something that the definition does not describe.
function _PROGRAM_offer_forwarded -S
    set path_kind file; set path_lead ''
end

# Sets target to the edge that ends the longest subcommand name at index, and through to the index after it.
function _PROGRAM_follow_verbs -S
    set -l node 0
    set -l position $index
    set target
    while set -q typed[$position]
        set -l at 1
        while not test "$verb_from[$at] $verbs[$at]" = "$node $typed[$position]"
            set at (math $at + 1)
            set -q verbs[$at]; or return
        end
        set node $verb_to[$at]; set position (math $position + 1)
        if test $node -gt 0
            set target $at; set through $position
        end
    end
    _PROGRAM_offer_verbs $node
end

# Hands the run of plain words to the positionals. Sets through to the first that still waits, and ends if no option may follow.
function _PROGRAM_share -S
    set through $first; set ends 0
    set -q run[1]; or return
    set -l spare (count $run)
    set -l served
    for row in $positionals[$first..-1]
        _PROGRAM_argument $row
        test $takes != command; and test $min -le $spare; or break
        set spare (math $spare - $min); set -a served $row
    end
    set -l left $run
    set -l at $first
    for row in $served
        _PROGRAM_argument $row
        set -l count (math $min + $spare)
        test $count -gt $max; and set count $max
        set spare (math $spare + $min - $count); set at (math $at + 1)
        test $takes = everything; and set ends 1
        test $count -gt 0; or continue
        _PROGRAM_use $left[1..$count]
        set -e left[1..$count]
        set through $at
        test $stops = 1; and set ends 1
    end
    test $forwards = 1; and test $spare -gt 0; and set ends 1
end

# Succeeds if the plain word at index ends this command's part of the line, and sets next.
function _PROGRAM_dispatch -S
    set -q verbs[1]; or return 1
    set -l low 0; set -l high 0
    for row in $positionals[$first..-1]
        _PROGRAM_argument $row
        test $takes = command; and break
        set low (math $low + $min); set high (math $high + $max)
    end
    test (count $run) -ge $low; or return 1
    _PROGRAM_follow_verbs
    set -q target[1]; or test (count $run) -ge $high; or return 1
    set next $fallback
    if set -q target[1]
        set next $verb_to[$target]; set index $through; set separated 0
        set -a used (string split -n ' ' -- $verb_marks[$target])
    end
    _PROGRAM_share
    return 0
end

# Whether the loaded option, which has $argv[1] values so far, takes the word $argv[2].
function _PROGRAM_accepts -S
    set -l kind; set -l owner; set -l attached; set -l value
    switch $takes
        case attached; return 1
        case next; return 0
        case dashed; test $argv[1] -lt $min; and return 0
        case choices; contains -- $argv[2] $choices; return
    end
    _PROGRAM_classify $argv[2]
    switch $takes:$kind
        case '*:separator' '*:terminator'; return 1
        case 'everything:*'; return 0
        case 'dashed:*'; not _PROGRAM_find_option (string split -m 1 = -- $argv[2])[1]
        case spare:value; test $argv[1] -lt $min; or not contains -- $argv[2] $verbs
        case '*'; test $kind = value
    end
end

# Reads the option that was just classified, and its values. Fails if nothing else can be offered.
function _PROGRAM_read_option -S
    set -l stopped 0
    for row in $flags $owner
        _PROGRAM_argument $row
        test $row = $owner; or _PROGRAM_use
        test $stops = 1; and set stopped 1
    end
    if test $attached = 1
        _PROGRAM_use $value
    else
        set -l given
        while set -q typed[$index]; and test (count $given) -lt $max; and _PROGRAM_accepts (count $given) $typed[$index]
            set -a given $typed[$index]; set index (math $index + 1)
        end
        _PROGRAM_use $given
        if not set -q typed[$index]; and test (count $given) -lt $max; and test $takes != attached
            _PROGRAM_offer_values $current
            test (count $given) -ge $min; and test $stopped = 0; and not contains $takes next everything; or return 1
            contains $takes spare choices; or _PROGRAM_starts_with $prefixes $current; or return 1
        end
    end
    test $stopped = 1; or return 0
    _PROGRAM_offer_forwarded
    return 1
end

# Reads one command's part of the line. Sets next if a subcommand goes on from index.
function _PROGRAM_read_command -S
    while set -q typed[$index]
        _PROGRAM_classify $typed[$index]
        switch $kind
            case separator
                set separated 1
            case value
                _PROGRAM_dispatch; and return
                set -a run $typed[$index]
            case '*'
                _PROGRAM_share
                if test (count $run) -lt $holds
                    set ends 0
                else if set -q run[1]
                    set first $through; set holds 0; set run
                end
                if test $kind:$ends = unknown:0; and test $fallback != 0
                    set next $fallback
                    return
                else if test $ends = 1; or test $kind = terminator; or test $kind:$forwards = unknown:1
                    _PROGRAM_offer_forwarded
                    return
                end
        end
        set index (math $index + 1)
        test $kind != option; or _PROGRAM_read_option; or return
    end
    _PROGRAM_offer_next
end

# Offers what each positional takes that may get the next plain word, which depends on how many more will follow.
function _PROGRAM_offer_positionals -S
    set -l count (count $run)
    set -l low 0; set -l high 0
    for row in $positionals[$first..-1]
        _PROGRAM_argument $row
        if test $takes = command
            test $count -lt $low; and return
            _PROGRAM_offer_verbs 0
            set next $fallback
            return
        end
        set -l from $low
        test $min = 0; and set from $high
        set low (math $low + $min); set high (math $high + $max)
        if test $count -ge $from; and test $count -lt $high
            _PROGRAM_is_banned $bans; or _PROGRAM_offer_values $current
        end
    end
    test $count -ge $high; and contains 1 $ends $forwards; and _PROGRAM_offer_forwarded
end

function _PROGRAM_offer_next -S
    _PROGRAM_share
    _PROGRAM_offer_positionals
    test $separated = 1; and return
    test $ends = 1; and test (count $run) -ge $holds; and return
    if _PROGRAM_starts_with $prefixes $current
        test -n "$path_lead"; or set path_kind ''
        _PROGRAM_classify $current
        if test $kind:$attached = option:1
            set next 0; set path_kind ''; set offers
            _PROGRAM_argument $owner
            _PROGRAM_offer_values $value
        end
        _PROGRAM_offer_options
    else if test "$current$path_kind:$expects" = :0; and not set -q offers[1]
        _PROGRAM_offer_options
    end
end
