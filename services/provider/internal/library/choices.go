package library

import (
	"bytes"
	"io"

	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/content/folder"
	"github.com/edgepact/edgepact/internal/web"
)

// maxChoiceRequest has room for the most files that content can have, at 128 bytes a path.
const maxChoiceRequest = 32 << 20

// ChoiceRequest describes a folder without its bytes.
type ChoiceRequest struct {
	Files []string `json:"files"`
	// Starts has the first 128 KiB of the files that an earlier answer needed, by path.
	Starts map[string][]byte `json:"starts"`
	All    bool              `json:"all"`
}

// ChoiceJSON is what an upload of the folder would publish. With Needs it has nothing else, and is to be asked for again.
type ChoiceJSON struct {
	Needs []string `json:"needs,omitempty"`
	// Chosen has each folder, with a slash at its end, before what is in it.
	Chosen       []string          `json:"chosen,omitempty"`
	LeftOut      []folder.Omission `json:"left_out,omitempty"`
	LeftOutCount int               `json:"left_out_count,omitempty"`
}

// PostChoice lets an uploader that builds its own graph leave out the same files as the provider would. It stores nothing.
func (*Library) PostChoice(c *gin.Context) (any, error) {
	var request ChoiceRequest
	if err := web.ReadJSON(c.Writer, c.Request, maxChoiceRequest, &request); err != nil {
		return nil, err
	}
	var answer ChoiceJSON
	archive := folder.NewArchive(folder.Options{All: request.All}, func(name string, _ io.Reader) (int64, folder.Opener, error) {
		return 0, func() (io.ReadCloser, error) {
			start, given := request.Starts[name]
			if !given {
				answer.Needs = append(answer.Needs, name)
			}
			return io.NopCloser(bytes.NewReader(start)), nil
		}, nil
	})
	for _, name := range request.Files {
		if err := archive.AddFile(name, nil); err != nil {
			return nil, badUpload(err, maxChoiceRequest)
		}
	}
	choice, err := archive.Choose()
	if len(answer.Needs) > 0 {
		return answer, nil
	}
	if err != nil {
		return nil, badUpload(err, maxChoiceRequest)
	}
	for _, entry := range choice.Entries {
		if entry.IsFolder {
			entry.Path += "/"
		}
		answer.Chosen = append(answer.Chosen, entry.Path)
	}
	answer.LeftOut, answer.LeftOutCount = choice.LeftOut[:min(len(choice.LeftOut), mostListed)], len(choice.LeftOut)
	return answer, nil
}
