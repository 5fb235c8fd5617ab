package main

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/edgepact/edgepact/internal/content/folder"
	"github.com/edgepact/edgepact/internal/service/publish"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// mostPrinted is how many paths of each kind publish names on standard error.
const mostPrinted = 20

var archiveName = regexp.MustCompile(`(?i)\.(zip|tgz|tar(\.\w+)?)$`)

// sourceFlags says what the path that publish is given stands for, and which of its files to take.
type sourceFlags struct {
	options                 folder.Options
	isCAR, isCID, isArchive bool
	chosen                  publish.Source
}

func (s *sourceFlags) add(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.BoolVar(&s.isCAR, "car", false, "PATH is a CAR file, whose CIDs are kept")
	flags.BoolVar(&s.isCID, "cid", false, "PATH is a CID that the provider's IPFS node has or can get")
	flags.BoolVar(&s.isArchive, "unpack", false, "PATH is a zip or a tar, perhaps compressed, to publish as a folder")
	cmd.MarkFlagsMutuallyExclusive("car", "cid", "unpack")
	flags.BoolVar(&s.options.All, "all", false, "publish everything: also secrets, version control, system litter and what "+folder.IgnoreFile+" names")
	flags.StringArrayVar(&s.options.Exclude, "exclude", nil, "`pattern` to leave out, as in .gitignore; give the flag again for more")
	flags.BoolVar(&s.options.FollowLinks, "follow-links", false, "also follow symbolic links that lead out of the folder")
}

// check finds what is wrong with a file or a folder before the provider is asked anything.
func (s *sourceFlags) check(path string) (err error) {
	if !s.isCAR && !s.isCID && !s.isArchive {
		s.chosen, err = publish.Choose(path, s.options)
	}
	return err
}

// upload sends the content, or with changesOnly what the provider lacks of it, and says on standard error what became of it.
func (s *sourceFlags) upload(cmd *cobra.Command, provider web.Peer, path string, changesOnly bool) (content publish.Content, err error) {
	ctx, bar := cmd.Context(), newProgress(cmd)
	var sent atomic.Int64
	switch {
	case (s.isCAR || s.isCID) && len(s.options.Exclude) > 0:
		err = errors.New("--exclude would change the CID, which --car and --cid keep")
	case s.isCAR:
		content, err = publish.UploadCAR(ctx, provider, path, bar.show)
	case s.isCID:
		content, err = publish.Adopt(ctx, provider, path)
	case s.isArchive:
		content, err = publish.UploadArchive(ctx, provider, path, s.options, bar.show)
	default:
		content, err = s.chosen.Upload(ctx, provider, changesOnly, func(done, total int64) { sent.Store(done); bar.show(done, total) })
	}
	if bar.finish(); err != nil {
		return content, err
	}
	w := cmd.ErrOrStderr()
	printLeftOut(w, content)
	if changesOnly && sent.Load() > 0 {
		fmt.Fprintf(w, "Uploaded %d bytes of changes to make the %d bytes of %s\n", sent.Load(), content.Size, content.CID)
	} else {
		fmt.Fprintf(w, "Uploaded %d bytes as %s\n", content.Size, content.CID)
	}
	for _, name := range content.Sensitive[:min(len(content.Sensitive), mostPrinted)] {
		fmt.Fprintf(w, "warning: %q looks private, and is published because leaving it out would change the CID\n", name)
	}
	if content.Address != "" && archiveName.MatchString(path) {
		fmt.Fprintln(w, "The archive is published as one file. --unpack publishes what is in it.")
	}
	return content, nil
}

func printLeftOut(w io.Writer, content publish.Content) {
	if content.LeftOutCount == 0 {
		return
	}
	fmt.Fprintln(w, "Left out (--all publishes all that --exclude does not name):")
	shown, printed := map[folder.Reason]int{}, 0
	for _, omission := range content.LeftOut {
		if shown[omission.Reason]++; shown[omission.Reason] <= mostPrinted {
			fmt.Fprintf(w, "  %s (%s)\n", problem.Clean(omission.Path), problem.Clean(string(omission.Reason)))
			printed++
		}
	}
	if printed < content.LeftOutCount {
		fmt.Fprintf(w, "  and %d more; --json has a longer list\n", content.LeftOutCount-printed)
	}
}
