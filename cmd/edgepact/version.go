package main

import (
	"fmt"
	"io"
	"runtime"
	"runtime/debug"

	"github.com/spf13/cobra"
)

// release is set by "make dist".
var release string

// version is the tag or the commit that the program was built from.
func version() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "devel"
}

func versionCommand() *cobra.Command {
	return &cobra.Command{Use: "version", Short: "Print the program's version", Args: cobra.NoArgs, RunE: func(cmd *cobra.Command, _ []string) error {
		platform := runtime.GOOS + "/" + runtime.GOARCH
		return emit(cmd, map[string]string{"version": version(), "go": runtime.Version(), "platform": platform}, func(w io.Writer) error {
			_, err := fmt.Fprintf(w, "edgepact %s (%s, %s)\n", version(), runtime.Version(), platform)
			return err
		})
	}}
}
