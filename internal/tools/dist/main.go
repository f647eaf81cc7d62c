// Dist builds the archives of a release, with their checksums.
//
//	go run ./internal/tools/dist DIR [OS/ARCH...]
//
// The same commit gives the same bytes. An archive is named after the version that Go stamps on the binary.
package main

import (
	"crypto/sha256"
	"debug/buildinfo"
	"fmt"
	"io/fs"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"

	"github.com/certc/certc/internal/tools/command"
)

var platforms = strings.Fields("linux/amd64 linux/arm64 darwin/amd64 darwin/arm64 windows/amd64 windows/arm64")

func main() {
	log.SetFlags(0)
	if len(os.Args) < 2 {
		log.Fatal("usage: go run ./internal/tools/dist DIR [OS/ARCH...]")
	}
	if len(os.Args) > 2 {
		platforms = os.Args[2:]
	}
	if err := release(os.Args[1]); err != nil {
		log.Fatal(err)
	}
}

func release(dir string) error {
	shared, err := documents()
	if err != nil {
		return err
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return err
	}
	var sums strings.Builder
	for _, platform := range platforms {
		system, processor, _ := strings.Cut(platform, "/")
		a, version, err := build(system, processor)
		if err != nil {
			return fmt.Errorf("%s: %w", platform, err)
		}
		a.top, a.members = fmt.Sprintf("certc-%s-%s-%s", version, system, processor), append(a.members, shared...)
		name, pack := a.top+".tar.gz", a.tarball
		if system == "windows" {
			name, pack = a.top+".zip", a.zipped
		}
		data, err := pack()
		if err != nil {
			return err
		}
		if err := os.WriteFile(filepath.Join(dir, name), data, 0o666); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(data), name)
		fmt.Println(filepath.Join(dir, name))
	}
	return os.WriteFile(filepath.Join(dir, "SHA256SUMS"), []byte(sums.String()), 0o666)
}

// build returns an archive with the two commands, dated as their commit is.
func build(system, processor string) (a archive, version string, err error) {
	scratch, err := os.MkdirTemp("", "certc-dist")
	if err != nil {
		return a, "", err
	}
	defer os.RemoveAll(scratch)
	compile := exec.Command("go", "build", "-trimpath", "-buildvcs=auto", "-ldflags=-s -w", "-o", scratch, "./cmd/...")
	compile.Env, compile.Stderr = append(os.Environ(), "GOOS="+system, "GOARCH="+processor, "CGO_ENABLED=0"), os.Stderr
	if err := compile.Run(); err != nil {
		return a, "", err
	}
	binaries, _ := filepath.Glob(filepath.Join(scratch, "*"))
	for _, path := range binaries {
		data, err := os.ReadFile(path)
		if err != nil {
			return a, "", err
		}
		a.members = append(a.members, member{filepath.Base(path), data, 0o755})
	}
	info, err := buildinfo.ReadFile(binaries[0])
	if err != nil {
		return a, "", err
	}
	a.time = time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)
	for _, setting := range info.Settings {
		if when, err := time.Parse(time.RFC3339, setting.Value); err == nil && setting.Key == "vcs.time" {
			a.time = when
		}
	}
	return a, strings.Trim(info.Main.Version, "()"), nil
}

// documents are the same on every platform.
func documents() (members []member, err error) {
	members = []member{{"man/certc.1", []byte(command.Manual()), 0o644}}
	for _, script := range [][2]string{{"bash", "certc.bash"}, {"zsh", "certc.zsh"}, {"fish", "certc.fish"}, {"powershell", "certc.ps1"}} {
		members = append(members, member{"completions/" + script[1], []byte(command.Completion(script[0])), 0o644})
	}
	for _, root := range []string{"README.md", "docs", "examples"} {
		if err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			data, err := os.ReadFile(path)
			members = append(members, member{filepath.ToSlash(path), data, 0o644})
			return err
		}); err != nil {
			return nil, err
		}
	}
	return members, nil
}
