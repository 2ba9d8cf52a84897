# shellcheck shell=bash disable=SC2016
# What staff paste into bash or zsh. Comments are dropped first, since zsh would run them.
# It is one command that begins with a space, so it is not itself sent. Both shells read all of it,
# and would take an exclamation mark before a word for a reference to their history.
 {
_atelier_url='URL' _atelier_key='TOKEN '$$-$RANDOM _atelier_sent=0 _atelier_seen=0
_atelier_post() {
  printf '%s %s\n%s' "$_atelier_key" $((_atelier_sent + 1)) "$1" |
    command curl -s -m 5 --retry 30 --retry-delay 1 --retry-max-time 30 --retry-connrefused \
      -H 'Content-Type: text/plain' --data-binary @- "$_atelier_url?$2"
}
# In milliseconds. The first is exact, but bash 4 lacks it. The second cannot be set back on Linux.
_atelier_clocks() {
  wall=${EPOCHREALTIME:-0.000}
  fraction=${wall#*[.,]}
  wall=${wall%[.,]*}${fraction:0:3}
  read -r up fraction </proc/uptime || up=$(command date +%s).00
  up=$((10#${up/./}0))
}
# Once the feed has been paused, the server answers with its time, and wants to know how long before
# that the line was typed. Only differences of this machine's clocks are used.
_atelier_deliver() {
  typed_wall=$wall typed_up=$up
  reply=$(_atelier_post "$1" timed=true)
  _atelier_clocks
  case $reply in *'"server_time_ms":'*) reply=${reply##*'"server_time_ms":'} ;; *) return ;; esac
  wall=$((wall - typed_wall)) up=$((up - typed_up - 10))
  _atelier_post "$1" "typed_after_ms=$((${reply%%[^0-9]*} - (wall > up ? wall : up)))"
}
# From a subshell, so that there is no job to report or to wait for. The server restores the order.
_atelier_send() {
  case $1 in ' '* | '' | *_atelier_key=*) return 1 ;; esac
  (_atelier_clocks; _atelier_deliver "$1" &) >/dev/null 2>&1
}
_atelier_say() { echo "Atelier's terminal feed: $1" >&2; }
# Some shells save a line before they run it. The key is overwritten at its own length, since
# shells that share the file remember their places in it.
_atelier_mask() (
  key=${_atelier_key% *}
  # shellcheck disable=SC2094
  [ -f "$1" ] && command grep -qFf <(echo "$key") "$1" &&
    LC_ALL=C command sed -f <(echo "s/$key/${key//?/x}/g") "$1" 1<>"$1"
)
command -v curl >/dev/null || _atelier_say 'it needs curl.'
if [ -n "${ZSH_VERSION-}" ]; then
  _atelier_zsh() { if _atelier_send "$1"; then _atelier_sent=$((_atelier_sent + 1)); fi; }
  # Without the option, hist_reduce_blanks would strip the leading space before the hook saw it.
  _atelier_prompt() { setopt no_local_options hist_ignore_space; add-zsh-hook preexec _atelier_zsh; }
  # zsh cannot delete an entry, so its history is saved without this one, pushed out and read again.
  # shellcheck disable=SC2034
  _atelier_forget() {
    local file size=$HISTSIZE HISTORY_IGNORE='*_atelier_key=*'
    [ -z "${HISTFILE-}" ] || fc -AI
    setopt local_options extended_history
    local SAVEHIST=$size
    file=$(command mktemp) || return
    fc -W "$file"; print -s ' '; HISTSIZE=1; HISTSIZE=$size; fc -R "$file"; command rm -f "$file"
  }
  # shellcheck disable=SC2154
  [[ -o hist_ignore_space && ${history[$HISTCMD]-} = ' '* ]] || _atelier_forget
  zmodload zsh/datetime; autoload -Uz add-zsh-hook; add-zsh-hook precmd _atelier_prompt
elif ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 404)); then
  _atelier_count='\#' _atelier_due='' _atelier_lost=0 _atelier_off=0
  # Only the history has the line as it was typed, and a line that it skips leaves its number
  # as it was. This runs in a subshell, so it prints the arithmetic that the shell is to do.
  _atelier_bash() {
    if [[ $1 = send ]]; then
      echo '_atelier_due++,'
      [[ $_atelier_lost = 1 || ${PROMPT_COMMAND[*]-} = *_atelier_prompt* ]] ||
        { _atelier_say 'PROMPT_COMMAND was replaced. Paste the snippet again.'; echo '_atelier_lost = 1,'; }
    fi
    [[ $(HISTTIMEFORMAT='' builtin history 1) =~ ^\ *([0-9]+).\ (.*)$ ]] || { echo '_atelier_seen = 0'; return; }
    [[ $1 = send && ${BASH_REMATCH[1]} != "$_atelier_seen" ]] &&
      _atelier_send "${BASH_REMATCH[2]}" && echo '_atelier_sent++,'
    echo "_atelier_seen = ${BASH_REMATCH[1]}"
  }
  # From bash 5.1 it is a list, and an assignment in a start-up file replaces only its first entry.
  _atelier_go_last() {
    if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 501)); then
      PROMPT_COMMAND[0]=${PROMPT_COMMAND-}
      [[ ${PROMPT_COMMAND[-1]} = _atelier_prompt ]] ||
        PROMPT_COMMAND=("${PROMPT_COMMAND[@]/#_atelier_prompt/}" _atelier_prompt)
    elif [[ ${PROMPT_COMMAND-} != *'|| _atelier_prompt' ]]; then
      # shellcheck disable=SC2179
      PROMPT_COMMAND+=$'\n''[ -z "${_atelier_key-}" ] || _atelier_prompt'
    fi
  }
  # Before each prompt, it puts back what a start-up file or another prompt command has changed.
  _atelier_prompt() {
    HISTCONTROL=ignorespace HISTIGNORE=''
    [[ ${PS0-} = *_atelier* ]] || PS0=${PS0-}'${_atelier_key:0:$(($(_atelier_bash send), 0))}'
    _atelier_go_last
    ((${_atelier_count@P} > ${_atelier_due:-${_atelier_count@P}})) &&
      _atelier_say 'PS0 was reset, so the last command was not sent.'
    _atelier_due=${_atelier_count@P}
    if [[ ${HISTSIZE-} != 0 && -o history ]]; then _atelier_off=0
    elif ((_atelier_off++ == 0)); then
      _atelier_say 'nothing is sent while the history is off. To go on: set -o history; HISTSIZE=500'
    fi
    # It passes over what a shared history brought in from other terminals.
    : $(($(_atelier_bash look)))
  }
  for _atelier_entry in $(HISTTIMEFORMAT='' builtin history 200 |
    command awk '/^ *[0-9]+[* ] / { n = $1 + 0 } /_atelier_key=/ { print n }' | command sort -rnu)
  do builtin history -d "$_atelier_entry"; done
  _atelier_go_last
else _atelier_say 'it needs zsh, or bash 4.4 or newer.'
fi
_atelier_mask "${HISTFILE-}" || :
}
