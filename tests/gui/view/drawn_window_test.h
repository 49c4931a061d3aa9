#pragma once

#include "render/viewport.h"
#include "tests/gui/support/window_test.h"

namespace camelback {

/// The window with its 3D view, which draws only when it is asked for a picture.
class DrawnWindowTest : public WindowTest {
protected:
    bool usesOpenGl() const override { return true; }
    void SetUp() override;
};

/// What ffprobe prints about a file's streams and container; empty if it cannot read it.
QString probedVideo(const QString& path);

} // namespace camelback
