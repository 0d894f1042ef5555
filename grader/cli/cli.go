// Package cli is the algograde command line: flags and wiring, one file for each
// command. It lies under grader so that the packages it wires can stay internal.
package cli

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"

	"example.com/algograde/grader/internal/engine"
)

// The exit statuses.
const (
	exitPassed      = 0
	exitNotPassed   = 1
	exitUsage       = 2
	exitGrader      = 3
	exitInterrupted = 130
)

// exit ends a command that has already said all there is to say.
type exit int

func (e exit) Error() string { return fmt.Sprintf("exit status %d", int(e)) }

// Main runs the command that the process's arguments name, and returns its exit
// status. The program must do nothing else, as it starts copies of itself.
func Main() int {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer stop()
	err := rootCommand().ExecuteContext(ctx)

	var status exit
	var failure *engine.Failure
	switch {
	case err == nil:
		return exitPassed
	case errors.As(err, &status):
		return int(status)
	case ctx.Err() != nil:
		return exitInterrupted
	}
	fmt.Fprintln(os.Stderr, "algograde:", err)
	if errors.As(err, &failure) {
		return exitGrader
	}
	return exitUsage
}

func rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:           "algograde",
		Short:         "Check that a solution is right, and that it has the complexity that was taught",
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetFlagErrorFunc(func(cmd *cobra.Command, err error) error {
		return fmt.Errorf("%w; see `%s --help`", err, cmd.CommandPath())
	})
	root.AddCommand(listCommand(), showCommand(), startCommand(), doctorCommand())
	root.AddCommand(checkCommand(), answerCommand())
	root.AddCommand(newCommand(), verifyCommand(), packCommand())
	root.AddCommand(ciCommand())
	root.AddCommand(demoCommand(), gradeCommand(), mergeCommand(), secretCommand())
	root.AddCommand(&cobra.Command{
		Use: engine.WorkerCommand, Hidden: true,
		RunE: func(cmd *cobra.Command, _ []string) error { return engine.Serve(cmd.Context(), os.Stdin, os.Stdout) },
	})
	addHelp(root)
	return root
}
