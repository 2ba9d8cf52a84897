# shellcheck shell=bash disable=SC2016
# What staff paste into bash or zsh. Comments are dropped first, since zsh would run them.
# It is one command that begins with a space, so it is not itself sent.
 {
_atelier_url='URL' _atelier_key='TOKEN '$$-$RANDOM _atelier_sent=0 _atelier_seen=0
# From a subshell, so that there is no job to report or to wait for. The server restores the order.
_atelier_send() {
  case $1 in ' '* | '') return 1 ;; esac
  (printf '%s %s\n%s' "$_atelier_key" $((_atelier_sent + 1)) "$1" |
    command curl -s -m 5 --retry 30 --retry-delay 1 --retry-max-time 30 --retry-connrefused \
      -H 'Content-Type: text/plain' --data-binary @- "$_atelier_url" &) >/dev/null 2>&1
}
if [ -n "${ZSH_VERSION-}" ]; then
  _atelier_zsh() { if _atelier_send "$1"; then _atelier_sent=$((_atelier_sent + 1)); fi; }
  # Without this, hist_reduce_blanks would strip the leading space before the hook saw it.
  setopt hist_ignore_space; autoload -Uz add-zsh-hook; add-zsh-hook preexec _atelier_zsh
elif ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] >= 404)); then
  # Only the history has the line as it was typed, and a line that it skips leaves its number
  # as it was. This runs in a subshell, so it prints the arithmetic that the shell is to do.
  _atelier_bash() {
    [[ $(HISTTIMEFORMAT='' builtin history 1) =~ ^\ *([0-9]+).\ (.*)$ ]] || { echo 0; return; }
    [[ $1 = send && ${BASH_REMATCH[1]} != "$_atelier_seen" ]] &&
      _atelier_send "${BASH_REMATCH[2]}" && echo '_atelier_sent++,'
    echo "_atelier_seen = ${BASH_REMATCH[1]}"
  }
  HISTCONTROL=ignorespace HISTIGNORE=''
  # The look at each prompt passes over what a shared history brought in from other terminals.
  [[ ${PS0-} = *_atelier* ]] || {
    PS0=${PS0-}'${_atelier_key:0:$(($(_atelier_bash send), 0))}'
    PROMPT_COMMAND+=$'\n''[ -z "${_atelier_key-}" ] || : $(($(_atelier_bash look)))'
  }
else echo 'The terminal feed needs zsh, or bash 4.4 or newer.'
fi
}
