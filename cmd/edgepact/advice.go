package main

import (
	"errors"
	"fmt"
	"slices"
	"syscall"

	"github.com/agnivade/levenshtein"
	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/edgepact/edgepact/internal/web/problem"
)

// advise adds what to do to the failures that any command can have.
func advise(err error) error {
	switch {
	case errors.Is(err, syscall.EADDRINUSE):
		return fmt.Errorf("%w\nAnother program has that port. Stop it, or choose another, as with --listen", err)
	case errors.Is(err, syscall.ECONNREFUSED):
		return fmt.Errorf("%w\nNothing listens there. Start \"edgepact dev\", or the service or chain at that address", err)
	case problem.Code(err) == "unauthorized":
		return fmt.Errorf("%w\nGive --token-file, or set EDGEPACT_TOKEN", err)
	}
	return err
}

func adviseOnFlag(cmd *cobra.Command, err error) error {
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok && len(unknown.GetSpecifiedName()) > 1 {
		var names []string
		cmd.Flags().VisitAll(func(flag *pflag.Flag) { names = append(names, flag.Name) })
		err = fmt.Errorf("%w; did you mean --%s?", err, nearest(unknown.GetSpecifiedName(), names))
	}
	return withUsage(cmd, err)
}

// adviseOnArgs has a command, and those under it, say how they are used when their arguments are wrong.
func adviseOnArgs(cmd *cobra.Command) {
	if check := cmd.Args; check != nil {
		cmd.Args = func(cmd *cobra.Command, args []string) error {
			err := check(cmd, args)
			switch {
			case err == nil:
				return nil
			case cmd.HasSubCommands() && len(args) > 0:
				var names []string
				for _, sub := range cmd.Commands() {
					names = append(names, sub.Name())
				}
				err = fmt.Errorf("%w; did you mean %q?", err, nearest(args[0], names))
			case len(args) > 0 && check(cmd, nil) == nil && check(cmd, args[:1]) != nil:
				err = fmt.Errorf("%q is not a flag, and this command takes only flags", args[0])
			}
			return withUsage(cmd, err)
		}
	}
	for _, sub := range cmd.Commands() {
		adviseOnArgs(sub)
	}
}

func withUsage(cmd *cobra.Command, err error) error {
	return fmt.Errorf("%w\nUsage: %s. --help lists the flags", err, cmd.UseLine())
}

func nearest(name string, known []string) string {
	return slices.MinFunc(known, func(a, b string) int {
		return levenshtein.ComputeDistance(name, a) - levenshtein.ComputeDistance(name, b)
	})
}
