package surface

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

var (
	// In help, a flag that takes a value has the value's name one space after its own.
	flagLine  = regexp.MustCompile(`(?m)^ {2}(?:(-\w),| {3}) (--[\w-]+)( \S)?`)
	configKey = regexp.MustCompile(`(?m)^(?:# ?)?([a-z][a-z0-9-]*):(?: |$)`)
	// Shell completion offers each subcommand on a line, with a tab before its description.
	subcommandLine = regexp.MustCompile(`(?m)^([a-z][\w-]*)\t`)
)

// commands lists the flags of a command and of all beneath it, by asking the program.
func commands(found facts, program string, words ...string) error {
	name := strings.Join(append([]string{"edgepact"}, words...), " ")
	help, err := exec.Command(program, append(slices.Clone(words), "--help")...).Output()
	if err != nil {
		return fmt.Errorf("%s --help: %w", name, err)
	}
	found.add("%s", name)
	for _, flag := range flagLine.FindAllStringSubmatch(string(help), -1) {
		value := ""
		if flag[3] != "" {
			value = " VALUE"
		}
		found.add("%s %s%s", name, flag[2], value)
		if flag[1] != "" {
			found.add("%s %s is %s", name, flag[1], flag[2])
		}
	}
	// The commands that "help" offers are its arguments.
	if name == "edgepact help" || !strings.Contains(string(help), name+" [command]") {
		return nil
	}
	offered, err := exec.Command(program, slices.Concat([]string{"__complete"}, words, []string{""})...).Output()
	if err != nil {
		return fmt.Errorf("complete %s: %w", name, err)
	}
	for _, child := range subcommandLine.FindAllStringSubmatch(string(offered), -1) {
		if err := commands(found, program, append(slices.Clone(words), child[1])...); err != nil {
			return err
		}
	}
	return nil
}

// configKeys lists the keys in the packaged config files, which CI holds to the roles' flags.
func configKeys(found facts, dir string) error {
	for _, role := range roles {
		config, err := os.ReadFile(filepath.Join(dir, "packaging", role+".yaml"))
		if err != nil {
			return err
		}
		for _, key := range configKey.FindAllStringSubmatch(string(config), -1) {
			found.add("%s %s", role, key[1])
		}
	}
	return nil
}
