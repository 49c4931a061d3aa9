#pragma once

class QWidget;

namespace camelback {

class Inspection;

/// The open ride's pacing, dull stretches and ratings, and its figures beside real rides'.
QWidget* makeCharacterPanel(Inspection& inspection);

} // namespace camelback
