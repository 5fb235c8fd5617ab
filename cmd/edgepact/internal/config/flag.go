package config

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"
)

// written annotates a flag with the text that Apply gave it, which not every value can give back.
const written = "written"

// valueName is what help calls the flag's value, such as "file" or "amount".
func valueName(flag *pflag.Flag) string {
	name, _ := pflag.UnquoteUsage(flag)
	return name
}

// TakesList goes by the name of the flag's value in help, which is a plural for a list.
func TakesList(flag *pflag.Flag) bool {
	_, isSlice := flag.Value.(pflag.SliceValue)
	return isSlice || slices.Contains([]string{"networks", "wallets", "CIDs", "URLs", "headers", "strings"}, valueName(flag))
}

// TakesPath goes by that name too. A nil flag takes none.
func TakesPath(flag *pflag.Flag) bool {
	return flag != nil && slices.Contains([]string{"file", "folder"}, valueName(flag))
}

// Apply gives the flag a setting's value. A relative path starts at dir.
func Apply(flag *pflag.Flag, s Setting, dir string) error {
	if s.IsList && !TakesList(flag) {
		return errors.New("it takes one value, not a list")
	}
	if s.bareTilde && valueName(flag) == "folder" {
		return errors.New(`~ alone is ambiguous: write "~" in quotes for the home folder, or nothing for the default`)
	}
	var texts []string
	for _, text := range s.Values {
		if text = strings.TrimSpace(text); text == "" {
			continue
		}
		text, err := spellFor(flag, text, dir)
		if err != nil {
			return err
		}
		texts = append(texts, text)
	}
	if _, isSlice := flag.Value.(pflag.SliceValue); !isSlice && len(texts) > 1 {
		texts = []string{strings.Join(texts, ",")}
	}
	for _, text := range texts {
		err := flag.Value.Set(text)
		if number, ok := errors.AsType[*strconv.NumError](err); ok {
			return fmt.Errorf("%.40q is not a valid %s: %w", number.Num, flag.Value.Type(), number.Err)
		} else if err != nil {
			return err
		}
		flag.Changed = true
	}
	if flag.Annotations == nil {
		flag.Annotations = map[string][]string{}
	}
	flag.Annotations[written] = texts
	return nil
}

var truthWords = map[string]string{"yes": "true", "y": "true", "on": "true", "true": "true", "no": "false", "n": "false", "off": "false", "false": "false"}

// spellFor rewrites what files and people spell in more ways than the flag's parser knows.
func spellFor(flag *pflag.Flag, text, dir string) (string, error) {
	switch {
	case TakesPath(flag):
		return Path(text, dir)
	case flag.Value.Type() == "bool" && truthWords[strings.ToLower(text)] != "":
		return truthWords[strings.ToLower(text)], nil
	case isInteger(flag), valueName(flag) == "amount", valueName(flag) == "size":
		return wholeNumber(text)
	}
	return text, nil
}

// Unitless returns the sizes and amounts that Apply set to a bare number so small that its unit was probably forgotten.
func Unitless(flags *pflag.FlagSet) (doubts []string) {
	flags.VisitAll(func(flag *pflag.Flag) {
		for _, text := range flag.Annotations[written] {
			switch n, err := strconv.ParseUint(text, 10, 64); {
			case err != nil || n == 0:
			case valueName(flag) == "size" && n < 1_000_000:
				doubts = append(doubts, fmt.Sprintf("%s is %d bytes", flag.Name, n))
			case valueName(flag) == "amount" && n < 10_000:
				doubts = append(doubts, fmt.Sprintf("%s is %d wei, or as many of a token's smallest unit", flag.Name, n))
			}
		}
	})
	return doubts
}
