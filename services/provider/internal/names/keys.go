package names

import (
	"cmp"
	"crypto/hmac"
	"crypto/sha256"
	"encoding/base64"
	"encoding/binary"
	"net/http"
	"net/url"
	"path"
	"strings"
	"time"

	"github.com/gin-gonic/gin"

	"github.com/edgepact/edgepact/internal/content/catalogue"
	"github.com/edgepact/edgepact/internal/system/units"
	"github.com/edgepact/edgepact/internal/web"
	"github.com/edgepact/edgepact/internal/web/mediatype"
	"github.com/edgepact/edgepact/internal/web/problem"
)

// A key is the part of a signed link that lets a subscriber in: a version, the expiry in Unix seconds,
// the length of the path that it covers, and half of an HMAC-SHA-256 over those and that path.
const (
	keyVersion           = 1
	keyFields, keyDigest = 1 + 8 + 2, 16
	longestKey           = 366 * 24 * time.Hour
)

// Scope is what a key opens.
type Scope struct {
	// Path is a file's, a folder's with a slash at its end, or "" for everything.
	Path  string
	Until time.Time
}

// Covers reports whether a path is in the scope.
func (s Scope) Covers(path string) bool {
	return path == s.Path || strings.HasPrefix(path, s.Path) && (s.Path == "" || strings.HasSuffix(s.Path, "/"))
}

func (n *Name) sign(s Scope) string {
	fields := binary.BigEndian.AppendUint16(binary.BigEndian.AppendUint64([]byte{keyVersion}, uint64(s.Until.Unix())), uint16(len(s.Path)))
	mac := hmac.New(sha256.New, n.Secret[:])
	mac.Write(fields)
	mac.Write([]byte(s.Path))
	return base64.RawURLEncoding.EncodeToString(mac.Sum(fields)[:keyFields+keyDigest])
}

// Unlock returns what a key opens, if that includes a path.
func (n *Name) Unlock(key, path string, now time.Time) (Scope, error) {
	if key == "" {
		return Scope{}, problem.New(http.StatusForbidden, "link-required", `%s is for subscribers, who need a signed link from "edgepact link" or POST /v1/links`, n.Name)
	}
	var s Scope
	if raw, err := base64.RawURLEncoding.DecodeString(key); err == nil && len(raw) == keyFields+keyDigest {
		s = Scope{path[:min(int(binary.BigEndian.Uint16(raw[9:])), len(path))], time.Unix(int64(binary.BigEndian.Uint64(raw[1:])), 0)}
	}
	switch {
	case !hmac.Equal([]byte(n.sign(s)), []byte(key)) || !s.Covers(path):
		return s, problem.New(http.StatusForbidden, "bad-link", "the link is not valid for this path")
	case !now.Before(s.Until):
		return s, problem.New(http.StatusForbidden, "link-expired", "the link expired at %s", s.Until.UTC().Format(time.RFC3339))
	}
	return s, nil
}

// LinkRequest asks for a signed link. Name may have the path after a slash.
type LinkRequest struct {
	Name string `json:"name"`
	Path string `json:"path"`
	// Expires is how long it lasts, such as "90m". The default is an hour.
	Expires string `json:"expires"`
}

// LinkJSON is a signed link. Covers is the Path of its Scope.
type LinkJSON struct {
	URL       string    `json:"url"`
	Covers    string    `json:"covers"`
	ExpiresAt time.Time `json:"expires_at"`
}

// PostLink signs a link. One for a page or a playlist covers its folder, since those name other files.
func (r *Registry) PostLink(c *gin.Context) (any, error) {
	var request LinkRequest
	if err := web.ReadJSON(c.Writer, c.Request, web.MaxBody, &request); err != nil {
		return nil, err
	}
	lasts, err := units.ParseTerm(cmp.Or(request.Expires, "1h"))
	if err != nil || lasts < time.Second || lasts > longestKey {
		return nil, problem.New(http.StatusBadRequest, "malformed-request", `"expires" must be a length of time from 1s to 366d, such as "90m", not %.40q`, request.Expires)
	}
	name, file, _ := strings.Cut(request.Name, "/")
	n := r.Get(name)
	if n == nil {
		return nil, Unknown(name)
	}
	entry, err := r.Library.Available(n.Current.CID)
	if err != nil {
		return nil, err
	}
	file = strings.Trim(path.Join("/", file, request.Path), "/")
	number, found := entry.Catalogue.Lookup(file)
	s := Scope{file, r.Market.Now().Add(lasts + time.Second - 1).Truncate(time.Second)}
	switch {
	case n.Current.Filename != "" && (file == "" || file == n.Current.Filename):
		file = n.Current.Filename
	case !found:
		return nil, problem.New(http.StatusNotFound, "unknown-path", "%s has no file or folder %.200q", name, file)
	case number == catalogue.Folder && file != "":
		file, s.Path = file+"/", file+"/"
	case mediatype.NamesOthers(mediatype.ByName(file)):
		s.Path, _ = path.Split(file)
	}
	return LinkJSON{r.URL + Prefix + name + "~" + n.sign(s) + (&url.URL{Path: "/" + file}).EscapedPath(), s.Path, s.Until.UTC()}, nil
}
