// Lets a kernel, which runs without the GIL, be stopped by its deadline or by a signal.
#pragma once
#include <Python.h>

#include <cstdint>
#include <stdexcept>

// One for each thread. It asks `parallel.check_deadline` at the first `spend`, and then after
// every few milliseconds' worth of work. What that raises unwinds the kernel, and comes out of
// Cython's `except +` unchanged.
class Clock {
public:
    Clock() = default;  // never stops anything
    explicit Clock(PyObject* deadline) : deadline(deadline) {}  // which must outlive the clock

    // A unit of work is a word or an entry visited. The right order of magnitude will do.
    void spend(int64_t work) {
        if ((credit -= work) < 0) look();
    }

private:
    static constexpr int64_t WORK_PER_LOOK = 1 << 22;

    PyObject* deadline = nullptr;
    int64_t credit = 0;

    __attribute__((noinline, cold)) void look() {
        credit = WORK_PER_LOOK;
        if (!deadline) return;
        const PyGILState_STATE state = PyGILState_Ensure();
        PyObject* module = PyImport_ImportModule("cliqueprune.parallel");
        if (module) Py_XDECREF(PyObject_CallMethod(module, "check_deadline", "O", deadline));
        Py_XDECREF(module);
        const bool raised = PyErr_Occurred();
        PyGILState_Release(state);
        if (raised) throw std::runtime_error("stopped");
    }
};
