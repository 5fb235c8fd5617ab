package main

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/cmd/edgepact/internal/dev"
	"github.com/edgepact/edgepact/cmd/edgepact/internal/doctor"
	"github.com/edgepact/edgepact/internal/market/ledger"
	"github.com/edgepact/edgepact/internal/system/keys"
	"github.com/edgepact/edgepact/internal/system/units"
	"github.com/edgepact/edgepact/internal/web/problem"
)

func doctorCommand() *cobra.Command {
	var subject doctor.Subject
	var key keyFlags
	capacity := defaultCapacity
	cmd := &cobra.Command{Use: "doctor", Short: "Check a service's set-up, or a dev market's, and say how to mend it", Args: cobra.NoArgs,
		Long: "Doctor checks the settings, the key, the chain and its nodes, the contracts, the clock, the funds, stuck transactions,\nIPFS, the disk and the service's own URL. " +
			"Give it the service's --data or --config. It changes nothing, and fails if a check does."}
	flags := cmd.Flags()
	addServiceFlags(flags, &subject.Config, &key, roleDefaults{data: defaultData})
	roleName := flags.String("role", "", "provider, edge or coordinator (default: the config's)")
	flags.Var(&capacity, "capacity", "an edge's capacity")

	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		var subjects []doctor.Subject
		var err error
		// Only an edge has a capacity.
		if *roleName == "" && flags.Changed("capacity") && flags.Changed("config") {
			*roleName = ledger.Edge.String()
		}
		if *roleName == "" {
			subjects, err = devSubjects(cmd, subject.Dir)
		} else {
			subject.Capacity = capacity
			err = completeSubject(cmd, &subject, *roleName, key)
			subjects = append(subjects, subject)
		}
		if err != nil {
			return err
		}
		var findings []doctor.Finding
		for _, subject := range subjects {
			findings = append(findings, doctor.Examine(cmd.Context(), subject)...)
		}
		healthy := !slices.ContainsFunc(findings, func(f doctor.Finding) bool { return f.Result == doctor.Fail })
		if err := emit(cmd, map[string]any{"ok": healthy, "checks": findings}, func(w io.Writer) error { return printFindings(w, findings) }); err != nil || healthy {
			return err
		}
		return errors.New("a check failed")
	}
	return cmd
}

func roleNamed(name string) (ledger.Role, error) {
	for role := range defaultsOf {
		if role.String() == name {
			return role, nil
		}
	}
	return 0, fmt.Errorf("the role must be provider, edge or coordinator, not %.40q", name)
}

func completeSubject(cmd *cobra.Command, s *doctor.Subject, role string, key keyFlags) (err error) {
	if s.Role, err = roleNamed(role); err != nil {
		return err
	}
	defaults := defaultsOf[s.Role]
	if !cmd.Flags().Changed("data") {
		s.Dir = defaults.data
	}
	s.Unitless, s.ConfigErr = checkConfig(role, s.Dir, configPath(cmd))
	s.ConfigErr = cmp.Or(s.ConfigErr, checkAmounts(cmd.Flags()))
	s.Listen, s.IPFSListen = cmp.Or(s.Listen, defaults.listen), cmp.Or(s.IPFSListen, defaults.ipfsListen)
	if private, err := key.load(cmd); err != nil {
		s.KeyErr = err
	} else {
		s.Agent = keys.Address(private)
	}
	s.Wallet = cmp.Or(s.Wallet, s.Agent)
	if running, err := serviceIn(s.Dir); err == nil {
		if status, _, err := readStatus(cmd.Context(), running.Peer); err == nil {
			s.Running, s.Stored = &status.Status, units.Size(status.Stored)
		}
	}
	return nil
}

// devSubjects asks a dev market's services for their settings, which are in no file.
func devSubjects(cmd *cobra.Command, dir string) (subjects []doctor.Subject, _ error) {
	info, err := dev.ReadInfo(dir)
	if err != nil {
		return nil, fmt.Errorf("%s has neither a %s nor a running dev market: give a service's --data or --config, or --role and its flags", dir, folderConfig)
	}
	services, err := devServices(dir, info)
	if err != nil {
		return nil, err
	}
	for _, service := range services {
		status, _, err := readStatus(cmd.Context(), service.Peer)
		if err != nil {
			return nil, err
		}
		s := doctor.Subject{Agent: status.Agent, Running: &status.Status, Capacity: units.Size(status.Capacity), Stored: units.Size(status.Stored)}
		s.Dir, s.Deployment, s.RPC, s.Wallet, s.URL = dir, dev.DeploymentPath(dir), info.RPC, status.Wallet, status.URL
		if s.Role, err = roleNamed(status.Role); err != nil {
			return nil, err
		}
		subjects = append(subjects, s)
	}
	return subjects, nil
}

func printFindings(w io.Writer, findings []doctor.Finding) (err error) {
	for i, f := range findings {
		if i == 0 || f.Wallet != findings[i-1].Wallet {
			fmt.Fprintf(w, "%s %s\n", f.Role, f.Wallet)
		}
		_, err = fmt.Fprintf(w, "  %-4s  %-9s  %s\n", f.Result, f.Check, problem.Clean(f.Detail))
		if f.Remedy != "" {
			fmt.Fprintf(w, "%19s→ %s\n", "", f.Remedy)
		}
	}
	return err
}
