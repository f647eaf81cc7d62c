package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"cmp"
	"compress/gzip"
	"io/fs"
	"time"
)

// archive has all its members in one folder, top.
type archive struct {
	top     string
	time    time.Time
	members []member
}

type member struct {
	name string
	data []byte
	mode fs.FileMode
}

func (a archive) tarball() ([]byte, error) {
	var out bytes.Buffer
	compressed := gzip.NewWriter(&out)
	w := tar.NewWriter(compressed)
	for _, m := range a.members {
		if err := w.WriteHeader(&tar.Header{Name: a.top + "/" + m.name, Mode: int64(m.mode), Size: int64(len(m.data)), ModTime: a.time}); err != nil {
			return nil, err
		}
		if _, err := w.Write(m.data); err != nil {
			return nil, err
		}
	}
	err := cmp.Or(w.Close(), compressed.Close())
	return out.Bytes(), err
}

func (a archive) zipped() ([]byte, error) {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for _, m := range a.members {
		header := &zip.FileHeader{Name: a.top + "/" + m.name, Method: zip.Deflate, Modified: a.time}
		header.SetMode(m.mode)
		file, err := w.CreateHeader(header)
		if err == nil {
			_, err = file.Write(m.data)
		}
		if err != nil {
			return nil, err
		}
	}
	err := w.Close()
	return out.Bytes(), err
}
