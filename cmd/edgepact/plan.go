package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/internal/simulator/itemlist"
	"github.com/edgepact/edgepact/internal/system/units"
)

func planCommand() *cobra.Command {
	var (
		path     string
		capacity units.Size
		options  itemlist.Options
		files    reportFiles
	)
	cmd := &cobra.Command{
		Use:     "plan --items FILE --capacity SIZE",
		Short:   "Choose the most valuable items that fit a store",
		Long:    "Solves one placement from a table of content, size and value, with the solver that an edge runs.",
		Example: "  edgepact plan --items items.csv --capacity 5GB",
		Args:    cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) error {
			if err := files.check(path); err != nil {
				return err
			}
			file, err := openTable(cmd, path)
			if err != nil {
				return err
			}
			defer file.Close()
			list, err := itemlist.Read(file, options)
			if err != nil {
				return fmt.Errorf("read %s: %w", path, err)
			}
			plan, err := list.Solve(capacity)
			if err != nil {
				return err
			}
			return files.emit(cmd, plan, plan.Page())
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&path, "items", "", "CSV `file` of content, size and value, gzipped or not; - for standard input")
	flags.Var(&capacity, "capacity", "size of the store, such as 5GB")
	addColumnFlags(flags, &options.Decimal, map[string]*string{"content": &options.Content, "size": &options.Size, "value": &options.Value})
	files.addFlags(flags)
	cobra.CheckErr(cmd.MarkFlagRequired("items"))
	cobra.CheckErr(cmd.MarkFlagRequired("capacity"))
	return cmd
}
