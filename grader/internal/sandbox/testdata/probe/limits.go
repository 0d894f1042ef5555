package main

import (
	"bytes"
	"fmt"
	"maps"
	"os"
	"runtime"
	"strconv"
	"time"

	"golang.org/x/sys/unix"
)

func init() { maps.Copy(probes, limits) }

// linger gives the watch time to look.
func linger() error {
	time.Sleep(5 * time.Second)
	return nil
}

func spin(millis int) {
	used := func() time.Duration {
		var now unix.Timespec
		unix.ClockGettime(unix.CLOCK_THREAD_CPUTIME_ID, &now)
		return time.Duration(now.Nano())
	}
	for end := used() + time.Duration(millis)*time.Millisecond; used() < end; {
	}
}

func hoard(megabytes string) error {
	_, err := unix.Mmap(-1, 0, number(megabytes)<<20, unix.PROT_READ|unix.PROT_WRITE,
		unix.MAP_PRIVATE|unix.MAP_ANONYMOUS|unix.MAP_POPULATE)
	if err != nil {
		return err
	}
	return linger()
}

// deletedFiles writes eight files of 512 KiB, and deletes each but holds on to it.
func deletedFiles(hold func(fd int)) error {
	for range 8 {
		fd, err := unix.Open("hidden", unix.O_RDWR|unix.O_CREAT, 0o600)
		if err != nil {
			return err
		}
		unix.Write(fd, make([]byte, 512<<10))
		unix.Unlink("hidden")
		hold(fd)
	}
	return linger()
}

// children starts three copies of the probe and prints their pids.
func children(args ...string) {
	for range 3 {
		pid, _ := spawn(nil, args...)
		fmt.Println(pid)
	}
}

var limits = map[string]func(string) error{
	"spin":  func(millis string) error { spin(number(millis)); return nil },
	"sleep": func(string) error { return linger() },
	"hoard": hoard,
	"hoard-headless": func(megabytes string) error {
		go func() { time.Sleep(20 * time.Millisecond); hoard(megabytes); os.Exit(0) }()
		unix.Syscall(unix.SYS_EXIT, 0, 0, 0)
		return nil
	},
	"reserve-addresses": func(string) error {
		return errorOf(unix.Mmap(-1, 0, 64<<30, unix.PROT_NONE, unix.MAP_PRIVATE|unix.MAP_ANONYMOUS))
	},
	"print": func(count string) error {
		fmt.Print("first\xff")
		os.Stderr.Write(bytes.Repeat([]byte("."), number(count)))
		fmt.Print("last")
		return nil
	},
	"big-file": func(string) error { return os.WriteFile("big", make([]byte, 8<<20), 0o600) },
	"many-files": func(string) error {
		for i := range 600 {
			os.WriteFile(strconv.Itoa(i), nil, 0o600)
		}
		return nil
	},
	"closed-folder": func(string) error {
		os.Mkdir("closed", 0o300)
		for i := range 8 {
			os.WriteFile("closed/"+strconv.Itoa(i), make([]byte, 512<<10), 0o600)
		}
		return nil
	},
	"deleted-open": func(string) error { return deletedFiles(func(int) {}) },
	"deleted-mapped": func(string) error {
		return deletedFiles(func(fd int) {
			unix.Mmap(fd, 0, 4096, unix.PROT_READ, unix.MAP_PRIVATE)
			unix.Close(fd)
		})
	},
	"threads": func(count string) error {
		for range number(count) {
			go func() { runtime.LockOSThread(); linger() }()
		}
		return linger()
	},
	"children-hoard": func(megabytes string) error { children("hoard", megabytes); return linger() },
	"children-spin":  func(millis string) error { children("spin", millis); return linger() },
	"children-leave": func(string) error { children("hang", ""); return nil },
	"children-stay":  func(string) error { children("hang", ""); fmt.Println(os.Getpid()); select {} },
	"hang":           func(string) error { select {} },

	// serve answers each request byte with itself, after spinning that many milliseconds and
	// printing that many bytes.
	"serve": func(string) error {
		requests, err := unix.Open(os.Args[3], unix.O_RDONLY, 0)
		if err != nil {
			return err
		}
		replies, err := unix.Open(os.Args[4], unix.O_WRONLY|unix.O_CREAT|unix.O_TRUNC, 0o600)
		if err != nil {
			return err
		}
		for request := []byte{0}; ; unix.Write(replies, request) {
			if n, err := unix.Read(requests, request); n != 1 {
				return err
			}
			if request[0] > 0 {
				spin(int(request[0]))
				os.Stdout.Write(bytes.Repeat([]byte("."), int(request[0])))
			}
		}
	},
}
