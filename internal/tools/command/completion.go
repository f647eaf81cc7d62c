package command

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/certc/certc"
	"github.com/certc/certc/internal/tools/console"
)

// shells write their scripts from the table of commands, so a new flag is completed without more ado.
var shells = map[string]func(commands []*cli.Command) string{
	"bash": bashCompletion,
	"zsh": func(c []*cli.Command) string {
		return "autoload -U +X bashcompinit && bashcompinit\n" + bashCompletion(c)
	},
	"fish":       fishCompletion,
	"powershell": powershellCompletion,
}

const shellNames = "bash fish powershell zsh"

func (in *invocation) completionCommand() *cli.Command {
	return &cli.Command{
		Name:        "completion",
		Usage:       "print a script that completes commands and flags",
		UsageText:   "certc completion " + strings.ReplaceAll(shellNames, " ", "|"),
		Description: "For bash or zsh, put `source <(certc completion SHELL)` in the shell's start-up file.",
		Action: func(ctx *cli.Context) error {
			script := shells[ctx.Args().First()]
			if script == nil || ctx.NArg() != 1 {
				return usage(ctx.Command, "completion needs the name of one shell")
			}
			return console.Print(in.Out, script(ctx.App.Commands))
		},
	}
}

// choices are the words that may follow a flag or command.
func choices() map[string]string {
	return map[string]string{
		"--emit":     strings.Join(certc.Stages(), " "),
		"--engine":   string(certc.Native) + " " + string(certc.Reference),
		"completion": shellNames,
	}
}

func commandNames(commands []*cli.Command) string {
	var names []string
	for _, c := range commands {
		names = append(names, c.Name)
	}
	return strings.Join(names, " ")
}

func flagNames(c *cli.Command) string {
	var names []string
	for _, f := range c.Flags {
		for _, name := range f.Names() {
			names = append(names, spell(name))
		}
	}
	return strings.Join(names, " ")
}

func bashCompletion(commands []*cli.Command) string {
	var b strings.Builder
	b.WriteString("_certc() {\n  local current=${COMP_WORDS[COMP_CWORD]} offered=\n")
	b.WriteString("  case $COMP_CWORD:${COMP_WORDS[1]}:${COMP_WORDS[COMP_CWORD-1]}:$current in\n")
	fmt.Fprintf(&b, "    1:*) offered='%s' ;;\n", commandNames(commands))
	for _, word := range slices.Sorted(maps.Keys(choices())) {
		fmt.Fprintf(&b, "    *:*:%s:*) offered='%s' ;;\n", word, choices()[word])
	}
	for _, c := range commands {
		fmt.Fprintf(&b, "    *:%s:*:-*) offered='%s' ;;\n", c.Name, flagNames(c))
	}
	b.WriteString("  esac\n  COMPREPLY=($(compgen -W \"$offered\" -- \"$current\"))\n}\ncomplete -o default -F _certc certc\n")
	return b.String()
}

func fishCompletion(commands []*cli.Command) string {
	var b strings.Builder
	for _, c := range commands {
		fmt.Fprintf(&b, "complete -c certc -f -n __fish_use_subcommand -a %s -d %q\n", c.Name, c.Usage)
		inCommand := fmt.Sprintf("complete -c certc -n '__fish_seen_subcommand_from %s'", c.Name)
		if words := choices()[c.Name]; words != "" {
			fmt.Fprintf(&b, "%s -f -a '%s'\n", inCommand, words)
		}
		for _, f := range c.Flags {
			name, doc := f.Names()[0], f.(cli.DocGenerationFlag)
			option := "-o " + name
			if strings.HasPrefix(spell(name), "--") {
				option = "-l " + name
			}
			if words := choices()[spell(name)]; words != "" {
				option += " -x -a '" + words + "'"
			} else if doc.TakesValue() {
				option += " -r"
			}
			fmt.Fprintf(&b, "%s %s -d %q\n", inCommand, option, strings.ReplaceAll(doc.GetUsage(), "`", ""))
		}
	}
	return b.String()
}

func powershellCompletion(commands []*cli.Command) string {
	var b strings.Builder
	b.WriteString("Register-ArgumentCompleter -Native -CommandName certc -ScriptBlock {\n  param($current, $line)\n  $flags = @{\n")
	for _, c := range commands {
		fmt.Fprintf(&b, "    '%s' = '%s'\n", c.Name, flagNames(c))
	}
	b.WriteString("  }\n  $command = \"$($line.CommandElements[1])\"\n")
	fmt.Fprintf(&b, "  $offered = if ($command -eq $current) { '%s' } elseif ($current -like '-*') { $flags[$command] }\n", commandNames(commands))
	b.WriteString("  -split \"$offered\" | Where-Object { $_ -like \"$current*\" }\n}\n")
	return b.String()
}
