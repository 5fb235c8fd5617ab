package folder

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"io"
	"io/fs"
	"maps"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
)

// site maps paths to bytes. A value that starts with "->" is a symbolic link's target.
type site map[string]string

func (s site) write(t *testing.T) string {
	dir := t.TempDir()
	for name, data := range s {
		path := filepath.Join(dir, name)
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o700))
		if target, isLink := strings.CutPrefix(data, "->"); isLink {
			require.NoError(t, os.Symlink(target, path))
		} else {
			require.NoError(t, os.WriteFile(path, []byte(data), 0o600))
		}
	}
	return dir
}

// tar lists the names backwards, which puts ignore files after what they name.
func (s site) tar(t *testing.T, more ...tar.Header) []byte {
	var out bytes.Buffer
	w := tar.NewWriter(&out)
	for _, name := range slices.Backward(slices.Sorted(maps.Keys(s))) {
		if target, isLink := strings.CutPrefix(s[name], "->"); isLink {
			require.NoError(t, w.WriteHeader(&tar.Header{Name: "./" + name, Typeflag: tar.TypeSymlink, Linkname: target}))
			continue
		}
		require.NoError(t, w.WriteHeader(&tar.Header{Name: "./" + name, Size: int64(len(s[name]))}))
		_, _ = io.WriteString(w, s[name])
	}
	for _, header := range more {
		require.NoError(t, w.WriteHeader(&header))
	}
	require.NoError(t, w.Close())
	return out.Bytes()
}

func (s site) zip(t *testing.T) []byte {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for name, data := range s {
		header := &zip.FileHeader{Name: name, Method: zip.Deflate}
		data, isLink := strings.CutPrefix(data, "->")
		if isLink {
			header.SetMode(fs.ModeSymlink)
		}
		file, err := w.CreateHeader(header)
		require.NoError(t, err)
		_, _ = io.WriteString(file, data)
	}
	require.NoError(t, w.Close())
	return out.Bytes()
}

func gzipped(data []byte) []byte {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	_, _ = w.Write(data)
	_ = w.Close()
	return out.Bytes()
}

func unpack(t *testing.T, data []byte, options Options) (Choice, error) {
	const limit = 1 << 20
	spool := NewSpool(t.TempDir(), limit)
	t.Cleanup(func() { require.NoError(t, spool.Close()) })
	archive := NewArchive(options, spool.Keep)
	if err := archive.Unpack(bytes.NewReader(data), spool, limit); err != nil {
		return Choice{}, err
	}
	return archive.Choose()
}

func contents(t *testing.T, choice Choice) site {
	files := site{}
	for _, entry := range choice.Entries {
		if !entry.IsFolder {
			file, err := entry.Open()
			require.NoError(t, err)
			data, err := io.ReadAll(file)
			require.NoError(t, err)
			require.NoError(t, file.Close())
			require.Len(t, data, int(entry.Size))
			files[entry.Path] = string(data)
		}
	}
	return files
}

// everyWay chooses from a site as a folder, a tar, a gzipped tar and a zip.
func everyWay(t *testing.T, s site, options Options, check func(Choice, error)) {
	check(Choose(s.write(t), options))
	for _, data := range [][]byte{s.tar(t), gzipped(s.tar(t)), s.zip(t)} {
		check(unpack(t, data, options))
	}
}

func TestSecretsVersionControlAndLitterAreLeftOutAndNamed(t *testing.T) {
	kept := site{"app.js": "a", ".well-known/security.txt": "b", ".nojekyll": "", ".env.example": "c", "hls/enc.key": "0123456789abcdef", "ca.pem": "-----BEGIN CERTIFICATE-----"}
	whole := site{".env.production": "x", "api/.ENV": "x", ".git/HEAD": "x", ".git/refs/main": "x", "img/Thumbs.db": "x", "._app.js": "x",
		"tls/site.pem": "-----BEGIN EC " + "PRIVATE KEY-----"}
	maps.Copy(whole, kept)
	everyWay(t, whole, Options{}, func(choice Choice, err error) {
		require.NoError(t, err)
		require.Equal(t, kept, contents(t, choice))
		require.Equal(t, []Omission{{"._app.js", Litter}, {".env.production", Secret}, {".git/", VersionControl}, {"api/.ENV", Secret},
			{"img/Thumbs.db", Litter}, {"tls/site.pem", Secret}}, choice.LeftOut)
	})
	everyWay(t, whole, Options{All: true}, func(choice Choice, err error) {
		require.NoError(t, err)
		require.Equal(t, whole, contents(t, choice))
	})
	require.Equal(t, []string{".git/HEAD", "a/.env"}, Sensitive([]string{".DS_Store", ".git/HEAD", "a/.env", "a/env"}))
}

func TestIgnoreFilesAndExcludesFollowGit(t *testing.T) {
	kept := site{"keep.map": "1", "docs/drafts/a": "2", "tmp": "3", ".npmrc": "4", "x.log": "5", "a": "6", "out/ok": "7"}
	whole := site{IgnoreFile: "\ufeff# maps\r\n*.map  \r\n!keep.map\r\n/drafts\r\n  tmp/\r\n!.npmrc\r\n{a,b}\r\nout/**\r\n!out/ok\r\n", "docs/" + IgnoreFile: "*.log",
		"js/app.map": "x", "drafts/a": "x", "docs/tmp/a": "x", "docs/x.log": "x", "{a,b}": "x", "out/no": "x", "raw/deep/b.psd": "x"}
	maps.Copy(whole, kept)
	everyWay(t, whole, Options{Exclude: []string{"./raw/**/*.psd"}}, func(choice Choice, err error) {
		require.NoError(t, err)
		require.Equal(t, kept, contents(t, choice))
		require.Subset(t, choice.LeftOut, []Omission{{"drafts/", Ignored}, {"raw/deep/b.psd", Excluded}})
	})
}

func TestLinksWithinTheFolderAreFollowed(t *testing.T) {
	model := site{"blobs/9f": "weights", "snapshots/v1/model.bin": "->../../blobs/9f", "latest": "->snapshots/v1", "settings": "->.env", ".env": "x",
		"scan.nii": "->.git/annex/objects/ab", ".git/annex/objects/ab": "scan", ".#lock": "->nobody@host.1"}
	everyWay(t, model, Options{Exclude: []string{"blobs"}}, func(choice Choice, err error) {
		require.NoError(t, err)
		require.Equal(t, site{"snapshots/v1/model.bin": "weights", "latest/model.bin": "weights", "scan.nii": "scan"}, contents(t, choice))
		require.Contains(t, choice.LeftOut, Omission{"settings", Secret})
	})

	snapshot := filepath.Join(model.write(t), "latest")
	_, err := Choose(snapshot, Options{})
	require.ErrorContains(t, err, "give --follow-links")
	choice, err := Choose(snapshot, Options{FollowLinks: true})
	require.NoError(t, err)
	require.Equal(t, site{"model.bin": "weights"}, contents(t, choice))
}

func TestHardLinksAndWindowsZips(t *testing.T) {
	choice, err := unpack(t, site{"old/one": "same"}.tar(t, tar.Header{Name: "two", Typeflag: tar.TypeLink, Linkname: "./old/one"},
		tar.Header{Name: "three", Typeflag: tar.TypeLink, Linkname: "two"}), Options{Exclude: []string{"old/"}})
	require.NoError(t, err)
	require.Equal(t, site{"two": "same", "three": "same"}, contents(t, choice))

	choice, err = unpack(t, site{`css\`: "", `css\a.css`: "a", `css\.env`: "x"}.zip(t), Options{})
	require.NoError(t, err)
	require.Equal(t, site{"css/a.css": "a"}, contents(t, choice))
}

func TestARefusalNamesItsOneCause(t *testing.T) {
	for want, s := range map[string]site{
		`"up" is a link, and it leads out of the`: {"up": "->..", "a": ""},
		`"gone" is a link, and its target "none"`: {"gone": "->none"},
		`"a/b" is a link to a folder that it is`:  {"a/b": "->.."},
		`"a" is a link, and it `:                  {"a": "->b", "b": "->a"},
		`every file is left out, such as ".env"`:  {".env": "x"},
		IgnoreFile + `: line 2: "[a" is not`:      {IgnoreFile: "b\n[a", "a": ""},
	} {
		everyWay(t, s, Options{}, func(_ Choice, err error) { require.ErrorContains(t, err, want) })
	}
	plain := site{"a": "some bytes"}
	damaged := gzipped(plain.tar(t))
	damaged[len(damaged)-6] ^= 1
	for want, data := range map[string][]byte{
		`"img\logo.png" has a backslash`: site{`img\logo.png`: ""}.tar(t),
		`"queue" is a named pipe`:        plain.tar(t, tar.Header{Name: "queue", Typeflag: tar.TypeFifo}),
		`"b" is a hard link to "c"`:      plain.tar(t, tar.Header{Name: "b", Typeflag: tar.TypeLink, Linkname: "c"}),
		`"a" is there twice`:             plain.tar(t, tar.Header{Name: "a/b"}),
		`has ".."`:                       site{"../a": ""}.zip(t),
		"neither a tar nor a zip":        gzipped([]byte("just text")),
		"probably cut short":             plain.zip(t)[:50],
		"gzip data is cut short":         gzipped(plain.tar(t))[:40],
		"invalid checksum":               damaged,
	} {
		_, err := unpack(t, data, Options{})
		require.ErrorContains(t, err, want)
	}
	_, err := unpack(t, gzipped(site{"zeros": strings.Repeat("\x00", 2<<20)}.tar(t)), Options{})
	require.ErrorAs(t, err, new(*http.MaxBytesError))
}
